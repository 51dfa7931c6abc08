/* SPDX-License-Identifier: GPL-2.0 */
/* One row of text in cells, and ways to build and print it. */
#ifndef LCDCTL_LINE_H
#define LCDCTL_LINE_H

#include "common/common.h"
#include "common/files.h"
#include "screen/screen.h"

/* A terminal has no shape for a user glyph. */
#define SHADE	0x2592

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* A row of printable characters, in cells as the driver has them. It starts as all zero. */
struct line {
	unsigned int len;
	/* The last character that was added, if the next one may continue an emoji from it. */
	u32 last;
	/* It starts at its right end. This is no bool, so that rows can be compared whole. */
	u32 leftward;
	u32 cell[LCDTERM_ROW_MAX];
};

bool is_control(u32 ch);
void line_put(struct line *line, u32 ch);
void line_pad(struct line *line, unsigned int len);
void line_append(struct line *line, const struct line *more);
bool line_add(struct line *line, u32 ch, unsigned int width);
u32 line_take_kana(struct line *line, u32 next);
struct line line_of_words(char **word, unsigned int count);
struct line line_of_text(const char *text);
struct string line_text(const struct line *line);
void line_write(const struct line *line, FILE *out);
void draw_panel(const struct line *row, unsigned int rows, unsigned int cols);

#endif
