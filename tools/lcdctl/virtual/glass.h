/* SPDX-License-Identifier: GPL-2.0 */
/* What a virtual panel shows. */
#ifndef LCDCTL_GLASS_H
#define LCDCTL_GLASS_H

#include "virtual/panel.h"

/* In place of a cell of DDRAM, for a part of the glass that is not being driven. */
#define NO_CELL	(-1)

/**
 * struct spot - one character of the glass
 * @cell: the cell of DDRAM that it shows, or NO_CELL
 * @code: its character code. The glyphs are 0 to 7, whichever code selects them.
 * @written: the cell has been written, as in &struct controller_writes
 */
struct spot {
	short cell;
	u8 code;
	bool written;
};

/* The cursor's place counts from 0. It is out of view unless one of its styles is set. */
struct glass {
	struct spot spot[LCDTERM_MAX_ROWS][LCDTERM_DDRAM_SIZE];
	unsigned int cursor_row, cursor_col;
	bool underline, blink;
};

void glass_look(struct glass *glass, const struct panel *panel);
const u8 *glass_new_glyph(const struct panel *panel, unsigned int number);

#endif
