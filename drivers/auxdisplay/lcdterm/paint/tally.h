/* SPDX-License-Identifier: GPL-2.0 */
/* The tally of the characters that compete for one controller's glyph slots. */
#ifndef LCDTERM_TALLY_H
#define LCDTERM_TALLY_H

#include "font/lookup.h"
#include "paint/snapshot.h"

#define LCDTERM_NO_LENDER	0xff

/**
 * struct lcdterm_need - a character that is in view, and not in every ROM
 * @ch: the character
 * @count: the number of cells that show it
 * @loss: if it has a lender, what it loses by showing the lender's glyph. If not, the most that
 *	it or any of its borrowers loses if it gets no slot.
 * @look: its glyph, and what the ROM has for it
 */
struct lcdterm_need {
	u32 ch : 21;
	u32 count : 7;
	u32 loss : 4;
	struct lcdterm_look look;
};

/**
 * struct lcdterm_tally - the characters that one controller has to show; small enough for the stack
 * @need: one entry for each different character
 * @lender: for each, the index of the need whose glyph it can borrow, or LCDTERM_NO_LENDER
 * @served: for each, whether its glyph gets a slot
 * @count: the number of entries
 */
struct lcdterm_tally {
	struct lcdterm_need need[LCDTERM_DDRAM_SIZE];
	u8 lender[LCDTERM_DDRAM_SIZE];
	bool served[LCDTERM_DDRAM_SIZE];
	unsigned int count;
};

void lcdterm_tally_take(struct lcdterm_tally *tally, const struct lcdterm_snapshot *snap,
			unsigned int chip, bool letters_only);
int lcdterm_tally_add(struct lcdterm_tally *tally, enum lcdterm_rom rom, u32 ch);
int lcdterm_tally_find(const struct lcdterm_tally *tally, u32 ch);
struct lcdterm_look lcdterm_tally_form(const struct lcdterm_tally *tally, unsigned int i);
u32 lcdterm_spot_character(const struct lcdterm_snapshot *snap, const struct lcdterm_spot *spot);

#endif
