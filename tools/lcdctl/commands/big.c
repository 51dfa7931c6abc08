// SPDX-License-Identifier: GPL-2.0
/* lcdctl big: digits three cells wide and two high. */

#include "commands/commands.h"
#include "common/device.h"

/* The pieces take the last user glyphs, in this order. */
#define PIECES		"^_="
#define FIRST_SLOT	(LCDTERM_SLOTS - ARRAY_SIZE(pieces))

static const u8 pieces[][LCDTERM_GLYPH_ROWS] = {
	{ 0x1f, 0x1f, 0x1f, 0, 0, 0, 0, 0 },
	{ 0, 0, 0, 0, 0, 0x1f, 0x1f, 0x1f },
	{ 0x1f, 0x1f, 0x1f, 0, 0, 0, 0x1f, 0x1f },
};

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
	errx(EXIT_USAGE, "big takes digits, blanks and - : . , %% °");
}

static u32 cell_for(u32 part)
{
	const char *piece = part < 0x80 ? strchr(PIECES, part) : NULL;

	return piece ? LCDTERM_RAW + FIRST_SLOT + strlen(PIECES) - strlen(piece) : part;
}

/* With @gaps, a blank parts two figures unless one of them is only a cell wide. */
static struct line compose(const struct line *text, unsigned int half, bool gaps)
{
	struct line line = { };
	bool was_wide = false;
	const wchar_t *part;
	unsigned int i;

	for (i = 0; i < text->len; i++) {
		part = find_figure(text->cell[i])->row[half];
		if (gaps && was_wide && part[1])
			line_put(&line, ' ');
		was_wide = part[1];
		while (*part)
			line_put(&line, cell_for(*part++));
	}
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
	for (i = 0; i < ARRAY_SIZE(pieces); i++)
		device_define_glyph(&device, FIRST_SLOT + i, pieces[i]);
	for (i = 0; i < 2; i++) {
		line = compose(&text, i, gaps);
		device_put_row(&device, (request->row ?: 1) + i, &line, request->align);
	}
	return device_close(&device);
}
