// SPDX-License-Identifier: GPL-2.0
/* Chooses the code that shows each character, with CGRAM as a cache of glyphs. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "paint/slots.h"

#define SPOTS		(LCDTERM_MAX_CHIPS * LCDTERM_DDRAM_SIZE)
#define ALL_SLOTS	(BIT(LCDTERM_SLOTS) - 1)

static struct lcdterm_spot *spot_at(struct lcdterm_frame *frame, unsigned int i)
{
	return &frame->spot[i / LCDTERM_DDRAM_SIZE][i % LCDTERM_DDRAM_SIZE];
}

/* In the 5x10 font a glyph is twice as long, so it covers a pair of slots. */
static bool is_tall(const struct lcdterm_frame *frame)
{
	return frame->tall_font && !frame->two_lines;
}

static void use_slot(struct lcdterm_frame *frame, unsigned int i, unsigned int slot)
{
	frame->slots_used[i / LCDTERM_DDRAM_SIZE] |= is_tall(frame) ? 3 << (slot & 6) : BIT(slot);
}

static u8 slots_taken(const struct lcdterm_frame *frame)
{
	return frame->slots_used[0] | frame->slots_used[1];
}

/* Give each spot its ROM code. Returns whether any would gain by a glyph. */
static bool choose_codes(struct lcdterm_frame *frame)
{
	struct lcdterm_look look;
	bool wanting = false;
	unsigned int i;

	for (i = 0; i < SPOTS; i++) {
		struct lcdterm_spot *spot = spot_at(frame, i);

		if (lcdterm_is_raw(spot->ch)) {
			spot->code = spot->ch;
			spot->spare = spot->code;
			if (spot->code < LCDTERM_FIRST_ROM_CODE) {
				spot->spare = ' ';
				use_slot(frame, i, spot->code % LCDTERM_SLOTS);
			}
		} else if (spot->ch) {
			look = lcdterm_charset_look(frame->rom, spot->ch);
			spot->ch = look.shape;
			spot->code = look.code;
			spot->spare = look.code;
			spot->gain = look.gain;
			wanting |= look.gain;
		}
	}
	return wanting && !is_tall(frame);
}

static void load(struct lcdterm_frame *frame, unsigned int slot, u32 owner, const u8 *dots)
{
	frame->slot[slot].owner = owner;
	memcpy(frame->slot[slot].dots, dots, LCDTERM_GLYPH_ROWS);
}

/* Point every spot that wants a slot's glyph at it. */
static void share(struct lcdterm_frame *frame, unsigned int slot)
{
	unsigned int i;

	for (i = 0; i < SPOTS; i++) {
		struct lcdterm_spot *spot = spot_at(frame, i);

		if (spot->gain && spot->ch == frame->slot[slot].owner) {
			spot->code = slot;
			spot->gain = 0;
			use_slot(frame, i, slot);
		}
	}
}

/* The shape that gains most by a glyph, and of those the commonest; or 0. */
static u32 neediest(struct lcdterm_frame *frame)
{
	unsigned int i, j, score, best = 0;
	u32 shape = 0;

	for (i = 0; i < SPOTS; i++) {
		const struct lcdterm_spot *spot = spot_at(frame, i);

		if (!spot->gain || spot->gain < best / (SPOTS + 1) || spot->ch == shape)
			continue;
		score = spot->gain * (SPOTS + 1);
		for (j = i; j < SPOTS; j++)
			score += spot_at(frame, j)->ch == spot->ch;
		if (score > best) {
			best = score;
			shape = spot->ch;
		}
	}
	return shape;
}

/* The free slot that was shown longest ago, and so is least likely on the glass. */
static unsigned int stalest(const struct lcdterm_frame *frame)
{
	unsigned int slot, choice = LCDTERM_SLOTS;

	for (slot = 0; slot < LCDTERM_SLOTS; slot++)
		if (!(slots_taken(frame) & BIT(slot)) &&
		    (choice == LCDTERM_SLOTS || !frame->slot[slot].owner ||
		     frame->slot[slot].idle > frame->slot[choice].idle))
			choice = slot;
	return choice;
}

static void fill_free_slots(struct lcdterm_frame *frame)
{
	unsigned int slot;
	u32 shape;

	while (slots_taken(frame) != ALL_SLOTS && (shape = neediest(frame))) {
		slot = stalest(frame);
		load(frame, slot, shape, lcdterm_charset_glyph(shape));
		share(frame, slot);
	}
}

/**
 * lcdterm_glyphs_assign() - fill in the codes and slots of a captured frame
 * @frame: the frame, with the slots of the one before
 *
 * User glyph n has slot n while it is in view. A built-in glyph in view keeps its
 * slot against all but that, so text does not change as other text comes and goes.
 */
void lcdterm_glyphs_assign(struct lcdterm_frame *frame)
{
	unsigned int slot;
	bool wanting;

	memset(frame->slots_used, 0, sizeof(frame->slots_used));
	wanting = choose_codes(frame);

	for (slot = 0; slot < LCDTERM_SLOTS; slot++) {
		if (slots_taken(frame) & BIT(slot))
			load(frame, slot, LCDTERM_RAW + slot, frame->user_glyph[slot]);
		else if (wanting)
			share(frame, slot);
	}
	if (wanting)
		fill_free_slots(frame);

	for (slot = 0; slot < LCDTERM_SLOTS; slot++) {
		u8 *idle = &frame->slot[slot].idle;

		*idle = slots_taken(frame) & BIT(slot) ? 0 : min(*idle + 1, 0xff);
	}
}
