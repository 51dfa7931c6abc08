// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl glyph defines one of the eight user glyphs from a picture in text, with a character for
 * each dot. A picture with an error changes nothing.
 */

#include "cli/groups.h"
#include "common/numbers.h"
#include "display/field.h"
#include "font/unicode.h"

#define WIDTH	5

static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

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

static int run(const struct operands *operands)
{
	unsigned int slot = parse_number("glyph", operands->word[0], 0, LCDTERM_SLOTS - 1);
	u8 dots[LCDTERM_GLYPH_ROWS] = { };
	struct device device;
	struct reader reader;

	field_open(&device, options.device, NULL);
	if (device.nest.kind == NEST_PAGE)
		errx(EXIT_FAILURE, "a page is plain text, and cannot define a glyph");
	reader = reader_of_path(operands->word[1], NULL);
	read_art(&reader, dots);
	reader_close(&reader);
	device_define_glyph(&device, slot, dots);
	field_close(&device);
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	.name = "glyph",
	.usage = "0-7 [FILE]",
	.summary = "define a user glyph from 8 rows of 5 dots, each '#' or '.'",
	.min_operands = 1,
	.max_operands = 2,
	.declare_options = declare_options,
	.run = run,
};
