// SPDX-License-Identifier: GPL-2.0
/* Chooses the code that shows each character, with CGRAM as a cache of glyphs. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "paint/slots.h"

#define SPOTS		(LCDTERM_MAX_CHIPS * LCDTERM_DDRAM_SIZE)
#define ALL_SLOTS	(BIT(LCDTERM_SLOTS) - 1)

/* More than any character of the font can gain. */
#define GAIN_FLOATING	0xff

static struct lcdterm_spot *spot_at(struct lcdterm_snapshot *snap, unsigned int i)
{
	return &snap->spot[i / LCDTERM_DDRAM_SIZE][i % LCDTERM_DDRAM_SIZE];
}

/* In the 5x10 font a glyph is twice as long, so it covers a pair of slots. */
static bool is_tall(const struct lcdterm_snapshot *snap)
{
	return snap->tall_font && !snap->two_lines;
}

static void use_slot(struct lcdterm_snapshot *snap, unsigned int i, unsigned int slot)
{
	snap->slots_used[i / LCDTERM_DDRAM_SIZE] |= is_tall(snap) ? 3 << (slot & 6) : BIT(slot);
}

static u8 slots_taken(const struct lcdterm_snapshot *snap)
{
	return snap->slots_used[0] | snap->slots_used[1];
}

/* Give each spot its ROM code. Returns whether any would gain by a glyph. */
static bool choose_codes(struct lcdterm_snapshot *snap)
{
	struct lcdterm_look look;
	bool wanting = false;
	unsigned int i;

	for (i = 0; i < SPOTS; i++) {
		struct lcdterm_spot *spot = spot_at(snap, i);

		if (lcdterm_is_raw(spot->ch)) {
			spot->code = spot->ch;
			spot->spare = spot->code;
			if (spot->code < LCDTERM_FIRST_ROM_CODE) {
				spot->spare = ' ';
				use_slot(snap, i, spot->code % LCDTERM_SLOTS);
			}
		} else if (spot->ch >= LCDTERM_FLOATING) {
			spot->code = '?';
			spot->spare = ' ';
			spot->gain = GAIN_FLOATING;
			wanting = true;
		} else if (spot->ch) {
			look = lcdterm_font_look(snap->rom, spot->ch);
			spot->ch = look.shape;
			spot->code = look.code;
			spot->spare = look.code;
			spot->gain = look.gain;
			wanting |= look.gain;
		}
	}
	return wanting && !is_tall(snap);
}

static void load(struct lcdterm_snapshot *snap, unsigned int slot, u32 owner, const u8 *dots)
{
	snap->slot[slot].owner = owner;
	memcpy(snap->slot[slot].dots, dots, LCDTERM_GLYPH_ROWS);
}

/* Point every spot that wants a slot's glyph at it. */
static void share(struct lcdterm_snapshot *snap, unsigned int slot)
{
	unsigned int i;

	for (i = 0; i < SPOTS; i++) {
		struct lcdterm_spot *spot = spot_at(snap, i);

		if (spot->gain && spot->ch == snap->slot[slot].owner) {
			spot->code = slot;
			spot->gain = 0;
			use_slot(snap, i, slot);
		}
	}
}

static unsigned int nr_free(const struct lcdterm_snapshot *snap)
{
	return LCDTERM_SLOTS - hweight8(slots_taken(snap));
}

/* Take a slot from the user glyph that has it. */
static void evict(struct lcdterm_snapshot *snap, unsigned int slot)
{
	unsigned int i;

	for (i = 0; i < SPOTS; i++) {
		struct lcdterm_spot *spot = spot_at(snap, i);

		if (lcdterm_is_user_glyph(spot->ch) && spot->ch % LCDTERM_SLOTS == slot) {
			spot->code = '?';
			spot->spare = '?';
		}
	}
	for (i = 0; i < LCDTERM_MAX_CHIPS; i++)
		snap->slots_used[i] &= ~BIT(slot);
}

/* Let glyphs stay in the slots that they have, while that leaves room for all that float. */
static void keep_slots(struct lcdterm_snapshot *snap)
{
	unsigned int slot, homeless = snap->nr_floating;
	const u8 *dots;

	for (slot = 0; homeless && slot < LCDTERM_SLOTS; slot++) {
		dots = lcdterm_snapshot_floating(snap, snap->slot[slot].owner);
		if (dots) {
			load(snap, slot, snap->slot[slot].owner, dots);
			share(snap, slot);
			homeless--;
		}
	}
	for (slot = 0; slot < LCDTERM_SLOTS; slot++)
		if (!(slots_taken(snap) & BIT(slot)) && nr_free(snap) > homeless)
			share(snap, slot);
}

/* The shape that gains most by a glyph, and of those the commonest; or 0. */
static u32 neediest(struct lcdterm_snapshot *snap)
{
	unsigned int i, j, score, best = 0;
	u32 shape = 0;

	for (i = 0; i < SPOTS; i++) {
		const struct lcdterm_spot *spot = spot_at(snap, i);

		if (!spot->gain || spot->gain < best / (SPOTS + 1) || spot->ch == shape)
			continue;
		score = spot->gain * (SPOTS + 1);
		for (j = i; j < SPOTS; j++)
			score += spot_at(snap, j)->ch == spot->ch;
		if (score > best) {
			best = score;
			shape = spot->ch;
		}
	}
	return shape;
}

/* The free slot that was shown longest ago, and so is least likely on the glass. */
static unsigned int stalest(const struct lcdterm_snapshot *snap)
{
	unsigned int slot, choice = LCDTERM_SLOTS;

	for (slot = 0; slot < LCDTERM_SLOTS; slot++)
		if (!(slots_taken(snap) & BIT(slot)) &&
		    (choice == LCDTERM_SLOTS || !snap->slot[slot].owner ||
		     snap->slot[slot].idle > snap->slot[choice].idle))
			choice = slot;
	return choice;
}

static void fill_free_slots(struct lcdterm_snapshot *snap)
{
	unsigned int slot;
	u32 shape;

	while (slots_taken(snap) != ALL_SLOTS && (shape = neediest(snap))) {
		slot = stalest(snap);
		load(snap, slot, shape,
		     lcdterm_snapshot_floating(snap, shape) ?: lcdterm_font_glyph(shape));
		share(snap, slot);
	}
}

/**
 * lcdterm_slots_assign() - fill in the codes and slots of a captured snapshot
 * @snap: the snapshot, with the slots of the one before
 *
 * Every floating glyph gets a slot. User glyph n has slot n while it is in view and
 * that leaves room for them. A built-in glyph in view keeps its slot against all but
 * those, so text does not change as other text comes and goes.
 */
void lcdterm_slots_assign(struct lcdterm_snapshot *snap)
{
	unsigned int slot;
	bool wanting;

	memset(snap->slots_used, 0, sizeof(snap->slots_used));
	wanting = choose_codes(snap);

	for (slot = LCDTERM_SLOTS - 1; wanting && nr_free(snap) < snap->nr_floating; slot--)
		evict(snap, slot);
	for (slot = 0; slot < LCDTERM_SLOTS; slot++)
		if (slots_taken(snap) & BIT(slot))
			load(snap, slot, LCDTERM_RAW + slot, snap->user_glyph[slot]);
	if (wanting) {
		keep_slots(snap);
		fill_free_slots(snap);
	}

	for (slot = 0; slot < LCDTERM_SLOTS; slot++) {
		u8 *idle = &snap->slot[slot].idle;

		*idle = slots_taken(snap) & BIT(slot) ? 0 : min(*idle + 1, 0xff);
	}
}
