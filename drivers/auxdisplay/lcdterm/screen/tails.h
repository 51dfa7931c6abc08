/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_TAILS_H
#define LCDTERM_TAILS_H

#include <linux/types.h>

/*
 * A cell has a character in its low bits. If that starts an emoji of several, the bits above
 * number a link, from 1, that has the last of them and the number of the link before.
 * Cells share links, and a link that is 0 is free.
 */
#define LCDTERM_CHARACTER_BITS	21

/* Two people with their skin tones, kissing, are the longest in Unicode. */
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
