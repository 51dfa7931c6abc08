// SPDX-License-Identifier: GPL-2.0
/*
 * Rounds each piece of a bar that has won no slot to the nearest length that can be shown, so that
 * a longer bar never looks shorter than another. The stand-ins from the ROM are in order among
 * themselves, but not among glyphs: ▆ shows as █, which is taller than the glyph of ▇.
 */

#include <linux/kernel.h>

#include "paint/bars.h"

#define FULL_BLOCK	0x2588
#define EIGHTHS		8

/**
 * struct series - the pieces of the bars that grow in one direction
 * @step: from the full block's code point to that of the piece that is one eighth shorter
 * @least: a character of every ROM that looks no longer than any of the pieces
 * @least_gap: by how many eighths that counts as shorter than the full block
 */
struct series {
	int step;
	u8 least;
	u8 least_gap;
};

static const struct series all_series[] = {
	{ -1, '_', EIGHTHS - 1 },
	{ 1, ' ', EIGHTHS },
};

/* Returns by how many eighths a character is shorter than the full block, or -1 if it is no bar. */
static int gap_of(const struct series *series, const struct lcdterm_need *need)
{
	int gap = (need->look.glyph - FULL_BLOCK) * series->step;

	return gap >= 0 && gap < EIGHTHS ? gap : -1;
}

/* Returns the gap nearest to @gap among the bits of @usable, which must not be 0. */
static int nearest(unsigned int usable, int gap)
{
	int by;

	for (by = 0; ; by++) {
		if (usable & (BIT(gap) >> by))
			return gap - by;
		if (usable & (BIT(gap) << by))
			return gap + by;
	}
}

static void round_series(struct lcdterm_tally *tally, const struct series *series, int full_code)
{
	unsigned int i, in_slots = 0, in_rom = BIT(series->least_gap) | (full_code >= 0);
	struct lcdterm_look *look;
	int gap;

	for (i = 0; i < tally->count; i++) {
		gap = gap_of(series, &tally->need[i]);
		if (gap >= 0 && tally->served[i])
			in_slots |= BIT(gap);
	}
	/* If no piece but the full block has a slot, the stand-ins are already in order. */
	if (in_slots <= 1)
		return;

	for (i = 0; i < tally->count; i++) {
		gap = gap_of(series, &tally->need[i]);
		if (gap <= 0 || tally->served[i])
			continue;
		gap = nearest(in_slots | in_rom, gap);
		look = &tally->need[i].look;
		tally->lender[i] = LCDTERM_NO_LENDER;
		tally->served[i] = in_slots & BIT(gap);
		if (tally->served[i])
			look->glyph = FULL_BLOCK + gap * series->step;
		else
			look->code = gap ? series->least : full_code;
	}
}

/* Call this once the slots have been handed out. It needs no further slot. */
void lcdterm_round_bars(struct lcdterm_tally *tally, enum lcdterm_rom rom)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(all_series); i++)
		round_series(tally, &all_series[i], lcdterm_rom_code(rom, FULL_BLOCK));
}
