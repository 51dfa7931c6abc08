/* SPDX-License-Identifier: GPL-2.0 */
/* The two ways to read a glyph from a text: as a picture, or as an array of numbers. */
#ifndef LCDCTL_GLYPH_READING_H
#define LCDCTL_GLYPH_READING_H

#include "chip/instructions.h"
#include "common/common.h"
#include "common/files.h"

#define GLYPH_WIDTH	5

/* What one way of reading has made of a text. */
struct reading {
	u8 dots[LCDTERM_GLYPH_ROWS];
	/* How many rows it has found. */
	unsigned int rows;
	/* What is wrong with them, or "", and on which line, or 0 if on none in particular. */
	struct string flaw;
	unsigned int line;
};

/* The text is ASCII. This blanks the comments in it. */
struct reading read_array(char *text);
struct reading read_picture(const char *text);
bool is_drawn(const char *text);

#endif
