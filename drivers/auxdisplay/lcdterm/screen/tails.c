// SPDX-License-Identifier: GPL-2.0
/*
 * Stores the tail of an emoji sequence, such as a flag, a keycap or a joined emoji. The tail is
 * every character after the first. The panel never shows it, but reading the device must give
 * back what was written. tails.h describes the format.
 */

#include "screen/tails.h"

static unsigned int length(const u32 *links, u32 cell)
{
	unsigned int len;

	for (len = 1; lcdterm_cell_link(cell); len++)
		cell = links[lcdterm_cell_link(cell) - 1];
	return len;
}

/*
 * Add @ch to the tail of @cell, reusing an identical link if there is one. A cell that already
 * has LCDTERM_CELL_MAX characters ignores it. Returns false only if no link is free.
 */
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

/*
 * Copy a cell's characters to @text, which must have room for LCDTERM_CELL_MAX. Returns how
 * many.
 */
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
