/* SPDX-License-Identifier: GPL-2.0 */
/* How one 32-bit cell can hold an emoji sequence of several characters. */
#ifndef LCDTERM_TAILS_H
#define LCDTERM_TAILS_H

#include <linux/types.h>

/*
 * The low bits of a cell hold its first character. The bits above hold the number of a link,
 * counted from 1, or 0 if the cell has no more characters.
 *
 * Links come from a pool in the screen, and have the same format as a cell. They form a list
 * that runs backwards: the cell refers to the link with the last character, and that to the
 * link with the one before. Cells can share links. A link whose value is 0 is free.
 */
#define LCDTERM_CHARACTER_BITS	21

/* The longest emoji sequence in Unicode, a kiss with two skin tones, has ten characters. */
#define LCDTERM_CELL_MAX	10

static inline u32 lcdterm_cell_character(u32 cell)
{
	return cell & ((1U << LCDTERM_CHARACTER_BITS) - 1);
}

static inline unsigned int lcdterm_cell_link(u32 cell)
{
	return cell >> LCDTERM_CHARACTER_BITS;
}

bool lcdterm_tail_append(u32 *links, unsigned int nr_links, u32 *cell, u32 ch);
unsigned int lcdterm_cell_text(const u32 *links, u32 cell, u32 *text);

#endif
