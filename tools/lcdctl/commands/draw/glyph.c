// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl glyph defines one of the eight user glyphs from a picture in text, or from an array of
 * numbers. A text that is both is taken for a picture, and one with an error changes nothing.
 */

#include "cli/groups.h"
#include "common/numbers.h"
#include "display/field.h"
#include "font/unicode.h"
#include "glyph/reading.h"

/* Enough for a whole program with the array in it. */
#define MAX_CHARACTERS	65536

static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

/* Only ASCII has a meaning here, but web pages indent with other blanks. */
static char as_ascii(u32 ch)
{
	if (ch == L'█')
		return '#';
	if (ch == 0xa0 || (ch >= 0x2000 && ch <= 0x200a) || ch == 0x202f || ch == 0x3000)
		return ' ';
	return ch == '\n' || ch == '\t' || (ch >= ' ' && ch <= '~') ? ch : '?';
}

static void read_all(struct reader *reader, char *text)
{
	unsigned int count = 0;
	u32 ch;

	while (reader_next(reader, &ch)) {
		if (++count > MAX_CHARACTERS)
			errx(EXIT_FAILURE, "%s has more than %u characters", reader->name,
			     MAX_CHARACTERS);
		if (!lcdterm_is_zero_width(ch))
			*text++ = as_ascii(ch);
	}
	*text = '\0';
}

static struct reading read_glyph(struct reader *reader)
{
	static char text[MAX_CHARACTERS + 1];
	struct reading picture, array = { };

	read_all(reader, text);
	picture = read_picture(text);
	if (!is_drawn(text))
		array = read_array(text);
	if (*picture.flaw.text)
		return array.rows ? array : picture;
	/* Such as a column of 0, 10, 11 and 1. */
	if (array.rows > 1 && !array.line && memcmp(array.dots, picture.dots, sizeof(array.dots)))
		warnx("%s is read as a picture; if its rows are numbers, put them in braces",
		      reader->name);
	return picture;
}

static int run(const struct operands *operands)
{
	unsigned int slot = parse_number("glyph", operands->word[0], 0, LCDTERM_SLOTS - 1);
	struct reading glyph;
	struct device device;
	struct reader reader;

	field_open(&device, options.device, NULL);
	if (device.nest.kind == NEST_PAGE)
		errx(EXIT_FAILURE, "a page is plain text, and cannot define a glyph");
	reader = reader_of_path(operands->word[1], NULL);
	glyph = read_glyph(&reader);
	if (*glyph.flaw.text && glyph.line)
		errx(EXIT_FAILURE, "%s, line %u: %s", reader.name, glyph.line, glyph.flaw.text);
	if (*glyph.flaw.text)
		errx(EXIT_FAILURE, "%s %s", reader.name, glyph.flaw.text);
	reader_close(&reader);
	device_define_glyph(&device, slot, glyph.dots);
	field_close(&device);
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	.name = "glyph",
	.usage = "0-7 [FILE]",
	.summary = "define a user glyph from 8 rows of '#' and '.', or from an array",
	.min_operands = 1,
	.max_operands = 2,
	.declare_options = declare_options,
	.run = run,
};
