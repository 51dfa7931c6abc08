// SPDX-License-Identifier: GPL-2.0
/* lcdctl big: digits three cells wide and two high. */

#include "commands/commands.h"
#include "display/output.h"

/* The pieces are characters of the driver's font, so they need no user glyph. */
#define PIECES	"^_="
static const u32 pieces[] = { L'⠛', L'▃', L'⣛' };

static const struct figure {
	u32 ch;
	const wchar_t *row[2];
} figures[] = {
	{ '0', { L"█^█", L"█_█" } },
	{ '1', { L"^█ ", L"_█_" } },
	{ '2', { L"==█", L"█__" } },
	{ '3', { L"==█", L"__█" } },
	{ '4', { L"█_█", L"  █" } },
	{ '5', { L"█==", L"__█" } },
	{ '6', { L"█==", L"█_█" } },
	{ '7', { L"^^█", L"  █" } },
	{ '8', { L"█=█", L"█_█" } },
	{ '9', { L"█=█", L"__█" } },
	{ '-', { L"__", L"  " } },
	{ L'−', { L"__", L"  " } },
	{ '+', { L"_█_", L" ^ " } },
	{ ':', { L"·", L"·" } },
	{ '.', { L" ", L"." } },
	{ ',', { L" ", L"," } },
	{ '%', { L" ", L"%" } },
	{ L'°', { L"°", L" " } },
	{ ' ', { L" ", L" " } },
	{ }
};

static const struct figure *find_figure(u32 ch)
{
	const struct figure *figure;

	for (figure = figures; figure->ch; figure++)
		if (figure->ch == ch)
			return figure;
	return NULL;
}

/* The unit starts at the first character that has no figure. It follows the last digit. */
static unsigned int find_unit(const struct line *text)
{
	unsigned int i, unit = 0, last_digit = text->len;

	while (unit < text->len && find_figure(text->cell[unit]))
		unit++;
	for (i = 0; i < text->len; i++)
		if (text->cell[i] >= '0' && text->cell[i] <= '9')
			last_digit = i;
	if (unit < text->len && last_digit > unit)
		errx(EXIT_USAGE, "big takes digits, blanks and + - : . , %% °, and then a unit");
	return unit;
}

/* A unit is in small letters: beside its degree sign at the top, or else at the bottom. */
static void add_unit(struct line *line, const struct line *text, unsigned int unit,
		     unsigned int half)
{
	bool top = unit < text->len && (text->cell[unit - 1] == L'°' ||
					text->cell[unit] == L'℃' || text->cell[unit] == L'℉');

	for (; unit < text->len; unit++)
		line_put(line, half == !top ? text->cell[unit] : ' ');
}

static u32 cell_for(u32 part)
{
	const char *piece = part < 0x80 ? strchr(PIECES, part) : NULL;

	return piece ? pieces[strlen(PIECES) - strlen(piece)] : part;
}

/* With @gaps, a blank parts two figures unless one of them is only a cell wide. */
static struct line compose(const struct line *text, unsigned int half, bool gaps)
{
	unsigned int i, unit = find_unit(text);
	struct line line = { };
	bool was_wide = false;
	const wchar_t *part;

	for (i = 0; i < unit; i++) {
		part = find_figure(text->cell[i])->row[half];
		if (gaps && was_wide && part[1])
			line_put(&line, ' ');
		was_wide = part[1];
		while (*part)
			line_put(&line, cell_for(*part++));
	}
	add_unit(&line, text, unit, half);
	return line;
}

int run_big(const struct request *request)
{
	struct line text = line_of_words(request->operand, request->count), line;
	unsigned int i, least = compose(&text, 0, false).len;
	struct device device = device_open(request, 2);
	bool gaps = compose(&text, 0, true).len <= device.cols;

	if (least > device.cols)
		errx(EXIT_USAGE, "that needs %u columns, and %s has %u", least, device.node.text,
		     device.cols);
	for (i = 0; i < 2; i++) {
		line = compose(&text, i, gaps);
		device_put_row(&device, (request->row ?: 1) + i, &line, request->align);
	}
	return device_close(&device);
}
