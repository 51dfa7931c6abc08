// SPDX-License-Identifier: GPL-2.0
/* Puts the chosen glyphs into CGRAM, which is a cache of them, and gives each cell its code. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "paint/choice.h"
#include "paint/slots.h"

/* One controller's share of a snapshot. */
struct share {
	struct lcdterm_snapshot *snap;
	unsigned int chip;
	struct lcdterm_spot *spot;
	struct lcdterm_slot *slot;
	const struct lcdterm_floats *floats;
	u8 used;
};

/* In the 5x10 font a glyph is twice as long, so it covers a pair of slots. */
static bool is_tall(const struct lcdterm_snapshot *snap)
{
	return snap->tall_font && !snap->two_lines;
}

static unsigned int nr_free(const struct share *share)
{
	return LCDTERM_SLOTS - hweight8(share->used);
}

/* Give their codes to the spots that leave no choice. Returns whether there are others. */
static bool fix_codes(struct share *share)
{
	struct lcdterm_spot *spot;
	bool others = false;

	for (spot = share->spot; spot < share->spot + LCDTERM_DDRAM_SIZE; spot++) {
		u32 ch = spot->ch;

		if (!ch || lcdterm_is_in_every_rom(ch) || lcdterm_is_raw(ch))
			spot->code = ch;
		else
			others = true;
		if (lcdterm_is_user_glyph(ch))
			share->used |= is_tall(share->snap) ? 3 << (ch & 6) : BIT(ch & 7);
	}
	return others;
}

/* Take slots from the user glyphs until all that float have one. */
static void evict(struct share *share)
{
	struct lcdterm_spot *spot;
	unsigned int slot;

	for (slot = LCDTERM_SLOTS - 1; nr_free(share) < share->floats->count; slot--) {
		for (spot = share->spot; spot < share->spot + LCDTERM_DDRAM_SIZE; spot++)
			if (lcdterm_is_user_glyph(spot->ch) && spot->ch % LCDTERM_SLOTS == slot)
				spot->code = '?';
		share->used &= ~BIT(slot);
	}
}

static void load(struct share *share, unsigned int slot, u32 owner, const u8 *dots)
{
	share->slot[slot].owner = owner;
	share->slot[slot].spare = ' ';
	memcpy(share->slot[slot].dots, dots, LCDTERM_GLYPH_ROWS);
	share->used |= BIT(slot);
}

/* The slot that has a glyph, or -1. */
static int slot_of(const struct share *share, u32 owner)
{
	int slot = LCDTERM_SLOTS;

	while (--slot >= 0 && share->slot[slot].owner != owner)
		;
	return slot;
}

/* The free slot that was shown longest ago, and so is least likely on the glass. */
static unsigned int stalest(const struct share *share)
{
	unsigned int slot, choice = LCDTERM_SLOTS;

	for (slot = 0; slot < LCDTERM_SLOTS; slot++)
		if (!(share->used & BIT(slot)) &&
		    (choice == LCDTERM_SLOTS || !share->slot[slot].owner ||
		     share->slot[slot].idle > share->slot[choice].idle))
			choice = slot;
	return choice;
}

/* Let a glyph stay in the slot that it has, or if it is @moving_in, give it one if it has none. */
static void house(struct share *share, u32 owner, const u8 *dots, bool moving_in)
{
	int slot = slot_of(share, owner);

	if (moving_in ? slot < 0 : slot >= 0)
		load(share, moving_in ? stalest(share) : slot, owner,
		     dots ?: lcdterm_font_dots(owner));
}

static void house_all(struct share *share, const struct lcdterm_tally *tally, bool moving_in)
{
	unsigned int i;

	for (i = 0; i < share->floats->count; i++)
		house(share, share->floats->glyph[i].ch, share->floats->glyph[i].dots, moving_in);
	for (i = 0; i < tally->count; i++)
		if (tally->served[i])
			house(share, tally->need[i].look.glyph, NULL, moving_in);
}

static u8 code_of(struct share *share, const struct lcdterm_tally *tally, u32 ch)
{
	struct lcdterm_look form = lcdterm_tally_form(tally, lcdterm_tally_find(tally, ch));
	int slot;

	if (!form.glyph)
		return form.code;
	slot = slot_of(share, form.glyph);
	share->slot[slot].spare = form.code;
	return slot;
}

/* Returns whether there are too few slots. */
static bool choose_codes(struct share *share, struct lcdterm_tally *tally)
{
	bool crowded, tall = is_tall(share->snap);
	struct lcdterm_spot *spot;
	u32 ch;

	crowded = lcdterm_choose_glyphs(share->snap, share->chip,
					tall ? 0 : nr_free(share) - share->floats->count, tally);
	if (!tall) {
		house_all(share, tally, false);
		house_all(share, tally, true);
	}

	for (spot = share->spot; spot < share->spot + LCDTERM_DDRAM_SIZE; spot++) {
		ch = lcdterm_spot_character(share->snap, spot);
		if (ch)
			spot->code = code_of(share, tally, ch);
		else if (spot->ch >= LCDTERM_FLOATING)
			spot->code = tall ? '?' : slot_of(share, spot->ch);
	}
	return crowded && !tall;
}

static void assign(struct share *share, struct lcdterm_tally *tally, bool choosing)
{
	struct lcdterm_snapshot *snap = share->snap;
	unsigned int slot;

	if (!is_tall(snap))
		evict(share);
	for (slot = 0; slot < LCDTERM_SLOTS; slot++)
		if (share->used & BIT(slot))
			load(share, slot, LCDTERM_RAW + slot, snap->user_glyph[slot]);
	if (choosing)
		snap->crowded |= choose_codes(share, tally);

	for (slot = 0; slot < LCDTERM_SLOTS; slot++) {
		u8 *idle = &share->slot[slot].idle;

		*idle = share->used & BIT(slot) ? 0 : min(*idle + 1, 0xff);
	}
	snap->slots_used[share->chip] = share->used;
}

/**
 * lcdterm_slots_assign() - fill in the codes and slots of a captured snapshot
 * @snap: the snapshot, with the slots of the one before
 *
 * Each controller has slots of its own. Every floating glyph gets one. User glyph n has
 * slot n while it is in view and that leaves room for them. The font has the rest.
 */
void lcdterm_slots_assign(struct lcdterm_snapshot *snap)
{
	struct share share[LCDTERM_MAX_CHIPS];
	struct lcdterm_tally tally;
	bool choosing = false;
	unsigned int chip;

	for (chip = 0; chip < snap->chips; chip++) {
		share[chip] = (struct share) {
			snap, chip, snap->spot[chip], snap->slot[chip], &snap->floats[chip]
		};
		choosing |= fix_codes(&share[chip]);
	}

	if (choosing)
		lcdterm_choose_case(snap, &tally);
	else if (!snap->scrolling)
		snap->capitals = LCDTERM_SCRIPT_OTHER;
	snap->crowded = snap->capitals;
	for (chip = 0; chip < snap->chips; chip++)
		assign(&share[chip], &tally, choosing);
}
