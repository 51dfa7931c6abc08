// SPDX-License-Identifier: GPL-2.0
/* Keeps the rest of a flag, a keycap or a joined emoji, so that it can be read back. */

#include "screen/tails.h"

static unsigned int length(const u32 *links, u32 cell)
{
	unsigned int len;

	for (len = 1; lcdterm_cell_link(cell); len++)
		cell = links[lcdterm_cell_link(cell) - 1];
	return len;
}

/* Add @ch to a cell, unless that is full. Returns false if it is the links that are. */
bool lcdterm_tail_append(u32 *links, unsigned int nr_links, u32 *cell, u32 ch)
{
	u32 link = lcdterm_cell_link(*cell) << LCDTERM_CHARACTER_BITS | ch;
	unsigned int i, number = 0;

	if (length(links, *cell) == LCDTERM_CELL_MAX)
		return true;
	for (i = 0; i < nr_links && (!number || links[number - 1] != link); i++)
		if (links[i] == link || (!links[i] && !number))
			number = i + 1;
	if (!number)
		return false;

	links[number - 1] = link;
	*cell = number << LCDTERM_CHARACTER_BITS | lcdterm_cell_character(*cell);
	return true;
}

/* Returns how many characters went to @text, which has room for LCDTERM_CELL_MAX. */
unsigned int lcdterm_cell_text(const u32 *links, u32 cell, u32 *text)
{
	unsigned int i, len = length(links, cell);

	text[0] = lcdterm_cell_character(cell);
	for (i = len - 1; i; i--) {
		cell = links[lcdterm_cell_link(cell) - 1];
		text[i] = lcdterm_cell_character(cell);
	}
	return len;
}
