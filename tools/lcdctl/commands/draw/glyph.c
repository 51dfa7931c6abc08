// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: a user glyph from dot art. */

#include "commands/commands.h"
#include "common/numbers.h"
#include "display/output.h"
#include "display/wait.h"
#include "font/unicode.h"

#define WIDTH	5

static bool is_among(const char *set, u32 ch)
{
	return ch && ch < 0x80 && strchr(set, ch);
}

/* Rows and dots that are left out are clear, so white space at the ends does not matter. */
static void read_art(struct reader *reader, u8 *dots)
{
	unsigned int row = 0, col = 0;
	bool set, empty = true;
	u32 ch;

	while (reader_next(reader, &ch)) {
		if (ch == '\n') {
			row++;
			col = 0;
		} else if (ch == ' ' || ch == '\t') {
			col++;
		} else if (!lcdterm_is_zero_width(ch)) {
			set = is_among("#*Xx1", ch) || ch == L'█';
			if (!set && !is_among(".-_0", ch))
				errx(EXIT_FAILURE, "%s, line %u: a dot is '#' or '.'", reader->name,
				     row + 1);
			if (row >= LCDTERM_GLYPH_ROWS || col >= WIDTH)
				errx(EXIT_FAILURE, "%s, line %u: a glyph is 8 rows of 5 dots",
				     reader->name, row + 1);
			dots[row] |= set << (WIDTH - ++col);
			empty = false;
		}
	}
	if (empty)
		errx(EXIT_FAILURE, "%s has no dots", reader->name);
}

int run_glyph(const struct request *request)
{
	unsigned int slot = parse_number("glyph", request->operand[0], 0, LCDTERM_SLOTS - 1);
	struct device device = device_open(request, 1);
	struct reader reader = device_reader(&device, request->operand[1], NULL);
	u8 dots[LCDTERM_GLYPH_ROWS] = { };

	read_art(&reader, dots);
	reader_close(&reader);
	device_define_glyph(&device, slot, dots);
	return device_close(&device);
}
