// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl big shows a number in digits that are three cells wide and two high, and its unit in
 * ordinary letters. A number that does not fit is refused, and never cut.
 */

#include "cli/groups.h"
#include "display/field.h"

/*
 * In the figures below, these marks stand for a bar at the top of a cell, one at the bottom, and
 * both. The driver's font has all three, so no user glyph is needed.
 */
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

static struct {
	const char *device;
	unsigned int row;
	struct field field;
	struct align_options align;
} options = { .row = 1 };

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
	add_field_options(list, &options.field);
	add_align_options(list, &options.align);
}

static const struct figure *find_figure(u32 ch)
{
	const struct figure *figure;

	for (figure = figures; figure->ch; figure++)
		if (figure->ch == ch)
			return figure;
	return NULL;
}

/*
 * Returns where the unit starts, which is at the first character that has no big figure. Exits
 * unless that comes after the last digit.
 */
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

/* The unit goes in the upper row if it has a degree sign, and otherwise in the lower row. */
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

/*
 * Build the upper row if @half is 0, and the lower one if it is 1. With @gaps, a space separates
 * two figures unless one of them is only a cell wide.
 */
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

static int run(const struct operands *operands)
{
	struct line text = line_of_words(operands->word, operands->count), line;
	unsigned int i, least = compose(&text, 0, false).len;
	struct device device;
	bool gaps;

	field_open(&device, options.device, &options.field);
	device_need_row(&device, options.row + 1);
	if (least > device.cols)
		errx(EXIT_USAGE, "that needs %u columns, and %s has %u", least,
		     device.in_field ? "the field" : device_title(&device), device.cols);
	gaps = compose(&text, 0, true).len <= device.cols;
	for (i = 0; i < 2; i++) {
		line = compose(&text, i, gaps);
		device_put_row(&device, options.row + i, &line, chosen_align(&options.align));
	}
	field_close(&device);
	return EXIT_SUCCESS;
}

const struct command big_command = {
	.name = "big",
	.usage = "[--row N] [--col N] [--cols N] [--center | --right] NUMBER[UNIT]",
	.summary = "show digits two rows high",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
