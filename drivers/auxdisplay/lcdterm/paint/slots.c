// SPDX-License-Identifier: GPL-2.0
/*
 * Assigns the chosen glyphs to CGRAM slots, and gives each cell of a snapshot the character
 * code that shows it.
 *
 * The slots work as a cache. A glyph stays in the slot that it had in the previous frame, so it
 * need not be sent again, and a new glyph replaces the one that was least recently in view.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "paint/choice.h"
#include "paint/slots.h"

/* One controller's part of a snapshot. @used is the bit mask of the slots assigned so far. */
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

/*
 * Set the codes of the spots that do not depend on the font, and reserve the slots of the user
 * glyphs among them. Returns whether any other spots remain.
 */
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

/* Take slots from the base screen's user glyphs until every floating glyph can have one. */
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

/* Returns the slot that holds the glyph @owner, or -1. */
static int slot_of(const struct share *share, u32 owner)
{
	int slot = LCDTERM_SLOTS;

	while (--slot >= 0 && share->slot[slot].owner != owner)
		;
	return slot;
}

/* Returns the free slot that was least recently in view, and so is least likely to be blocked. */
static unsigned int least_recent_slot(const struct share *share)
{
	unsigned int slot, choice = LCDTERM_SLOTS;

	for (slot = 0; slot < LCDTERM_SLOTS; slot++)
		if (!(share->used & BIT(slot)) &&
		    (choice == LCDTERM_SLOTS || !share->slot[slot].owner ||
		     share->slot[slot].idle > share->slot[choice].idle))
			choice = slot;
	return choice;
}

/* The cached glyphs are placed first, so that no new glyph takes a slot that is still wanted. */
enum pass { CACHED_GLYPHS, NEW_GLYPHS };

/* Returns the slot for the glyph @owner, or -1 if the glyph belongs to the other pass. */
static int pick_slot(const struct share *share, u32 owner, enum pass pass)
{
	int slot = slot_of(share, owner);

	if (pass == CACHED_GLYPHS)
		return slot;
	return slot < 0 ? least_recent_slot(share) : -1;
}

static void place_glyphs(struct share *share, const struct lcdterm_tally *tally, enum pass pass)
{
	unsigned int i;
	int slot;

	for (i = 0; i < share->floats->count; i++) {
		const struct lcdterm_floating *glyph = &share->floats->glyph[i];

		slot = pick_slot(share, glyph->ch, pass);
		if (slot >= 0)
			load(share, slot, glyph->ch, glyph->dots);
	}
	for (i = 0; i < tally->count; i++) {
		u16 glyph = tally->need[i].look.glyph;

		if (!tally->served[i])
			continue;
		slot = pick_slot(share, glyph, pass);
		if (slot >= 0)
			load(share, slot, glyph, lcdterm_font_dots(glyph));
	}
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

/* Choose and place the glyphs, and set the remaining codes. Returns whether slots ran short. */
static bool choose_codes(struct share *share, struct lcdterm_tally *tally)
{
	bool crowded, tall = is_tall(share->snap);
	struct lcdterm_spot *spot;
	u32 ch;

	crowded = lcdterm_choose_glyphs(share->snap, share->chip,
					tall ? 0 : nr_free(share) - share->floats->count, tally);
	if (!tall) {
		place_glyphs(share, tally, CACHED_GLYPHS);
		place_glyphs(share, tally, NEW_GLYPHS);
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
 * @snap: the snapshot, whose slots are still those of the previous frame
 *
 * Each controller has slots of its own. Every floating glyph gets one. The base screen's user
 * glyph n gets slot n while it is in view, unless the floating glyphs need that slot. The
 * built-in font gets the slots that remain.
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
	snap->crowded = snap->capitals != LCDTERM_SCRIPT_OTHER;
	for (chip = 0; chip < snap->chips; chip++)
		assign(&share[chip], &tally, choosing);
}
