// SPDX-License-Identifier: GPL-2.0
/* Reads a glyph from a picture in text, which has a line for each row and a character a dot. */

#include "glyph/reading.h"

#define SET	"#*Xx1"
#define CLEAR	".-_0"
#define BLANKS	" \t"

static void add_row(struct reading *reading, unsigned int row, const char *dots, size_t len)
{
	size_t col;

	for (col = 0; col < len && !*reading->flaw.text; col++) {
		if (strchr(BLANKS, dots[col]))
			continue;
		if (!strchr(SET CLEAR, dots[col])) {
			reading->flaw = format("a dot is '#' or '.'");
		} else if (row >= LCDTERM_GLYPH_ROWS || col >= GLYPH_WIDTH) {
			reading->flaw = format("a glyph is 8 rows of 5 dots");
		} else {
			reading->dots[row] |= !!strchr(SET, dots[col]) << (GLYPH_WIDTH - 1 - col);
			reading->rows = row + 1;
		}
	}
}

/* A blank is a clear dot, and so is any dot or row that is left out at the end. */
static struct reading read_from_margin(const char *text)
{
	struct reading reading = { };
	size_t len;

	for (; *text && !*reading.flaw.text; text += len + !!text[len]) {
		len = strcspn(text, "\n");
		add_row(&reading, reading.line++, text, len);
	}
	if (!reading.rows && !*reading.flaw.text)
		return (struct reading) { .flaw = format("has no dots") };
	return reading;
}

/* If every row has all five of its dots, the blanks and empty lines around them mean nothing. */
static bool read_indented(const char *text, struct reading *reading)
{
	size_t len;

	*reading = (struct reading) { };
	for (text += strspn(text, BLANKS "\n"); *text; text += strspn(text, BLANKS "\n")) {
		len = strcspn(text, BLANKS "\n");
		if (len != GLYPH_WIDTH)
			return false;
		add_row(reading, reading->rows, text, len);
		text += len + strspn(text + len, BLANKS);
		if (*text && *text != '\n')
			return false;
	}
	return reading->rows && !*reading->flaw.text;
}

struct reading read_picture(const char *text)
{
	struct reading indented, reading = read_from_margin(text);

	return *reading.flaw.text && read_indented(text, &indented) ? indented : reading;
}

/* Whether the text has nothing but dots, and some of them cannot be part of a number. */
bool is_drawn(const char *text)
{
	return !text[strspn(text, SET CLEAR BLANKS "\n")] && strpbrk(text, "#*.-_");
}
