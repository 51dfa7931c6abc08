// SPDX-License-Identifier: GPL-2.0
/*
 * Decides which characters get one of a controller's eight glyph slots, and whether a Greek or
 * Cyrillic text is shown in capitals so that it needs fewer.
 *
 * The slots go to the characters that would lose most without one. No decision depends on the
 * digits in the text or on the position of a letter, so a number that changes never makes the
 * letters around it change their form.
 */

#include <linux/kernel.h>

#include "font/unicode.h"
#include "paint/bars.h"
#include "paint/choice.h"

/*
 * Returns the penalty for one cell that is shown with this loss. The unit is the penalty for
 * each letter of a text that is converted to capitals.
 */
static unsigned int cost_of(enum lcdterm_loss loss, bool among_capitals)
{
	switch (loss) {
	case LCDTERM_NO_LOSS:
		return 0;
	case LCDTERM_DETAIL:
		return 3;
	case LCDTERM_CASE:
		return 10;
	case LCDTERM_LIKENESS:
		/* Most look-alikes are as tall as capitals, so they stand out less among them. */
		return among_capitals ? 2 : 10;
	case LCDTERM_LOOSE_LIKENESS:
		return among_capitals ? 6 : 10;
	default:
		/* An unreadable character outweighs all the other penalties of a text together. */
		return 2000;
	}
}

/*
 * lcdctl draws big digits with these three characters and the full block. The last of the three
 * is also a step of a vertical bar, so by itself it is no sign of big digits.
 */
static const u16 big_digit_pieces[] = { 0x281b, 0x28db, 0x2583 };

static bool is_in_view(const struct lcdterm_slot *slot, u16 glyph)
{
	unsigned int i;

	for (i = 0; i < LCDTERM_SLOTS; i++)
		if (slot[i].owner == glyph && !slot[i].idle)
			return true;
	return false;
}

/*
 * Returns a character's claim to a slot, as a number that is greater for a stronger claim.
 * Claims are ordered by loss, then by number of cells, and the low 16 bits identify the glyph.
 * For stability, a glyph that is already in view in @held counts double and wins a tie.
 */
static u32 claim_of(const struct lcdterm_need *need, const struct lcdterm_slot *held,
		    bool scrolling)
{
	u32 loss = need->loss, cells = 2 * need->count;

	/*
	 * A marquee changes the counts at every step, so while it scrolls, a glyph that is in
	 * view beats any count.
	 */
	if (held && is_in_view(held, need->look.glyph))
		cells += scrolling ? 2 * LCDTERM_DDRAM_SIZE : cells + 1;
	return loss << 26 | cells << 16 | (u16)~need->look.glyph;
}

/* Whether the characters need no more than @room different glyphs. */
static bool fits(const struct lcdterm_tally *tally, unsigned int room)
{
	unsigned int i, j, glyphs = 0;

	for (i = 0; i < tally->count && glyphs <= room; i++) {
		for (j = 0; tally->need[j].look.glyph != tally->need[i].look.glyph; j++)
			;
		glyphs += tally->need[i].look.glyph && j == i;
	}
	return glyphs <= room;
}

/* Insert @claim into @best, the @room strongest claims in order. A glyph appears only once. */
static void insert_claim(u32 *best, unsigned int room, u32 claim)
{
	u16 glyph = claim;
	unsigned int i;

	for (i = 0; i < room && claim; i++) {
		bool same = (u16)best[i] == glyph;

		if (claim > best[i])
			swap(claim, best[i]);
		if (same)
			return;
	}
}

/* Mark as served the characters whose glyphs win one of the @room slots. */
static void serve(struct lcdterm_tally *tally, unsigned int room, const struct lcdterm_slot *held,
		  bool scrolling)
{
	u32 best[LCDTERM_SLOTS] = { };
	unsigned int i, j;

	for (i = 0; i < tally->count; i++)
		if (tally->need[i].look.glyph)
			insert_claim(best, room, claim_of(&tally->need[i], held, scrolling));
	for (i = 0; i < tally->count; i++)
		for (j = 0; j < room && best[j]; j++)
			tally->served[i] |= (u16)~best[j] == tally->need[i].look.glyph;
}

/*
 * The pieces of big digits come and go as the digits change. Once one is in view, give all
 * three the same fixed claim, so that the digits do not affect which letters get a slot.
 */
static void want_all_pieces(struct lcdterm_tally *tally, enum lcdterm_rom rom)
{
	unsigned int i;
	int at;

	if (lcdterm_tally_find(tally, big_digit_pieces[0]) < 0 &&
	    lcdterm_tally_find(tally, big_digit_pieces[1]) < 0)
		return;
	for (i = 0; i < ARRAY_SIZE(big_digit_pieces); i++) {
		at = lcdterm_tally_add(tally, rom, big_digit_pieces[i]);
		if (at >= 0) {
			tally->need[at].loss = LCDTERM_HINT;
			tally->need[at].count = LCDTERM_DDRAM_SIZE;
		}
	}
}

/**
 * lcdterm_choose_glyphs() - choose the glyphs for one controller's free slots
 * @snap: the snapshot, whose slots are still those of the previous frame
 * @chip: the controller
 * @room: how many slots are free
 * @tally: filled in with the characters in view, and which of them get a slot
 *
 * Return: whether the text needs more than @room slots.
 */
bool lcdterm_choose_glyphs(const struct lcdterm_snapshot *snap, unsigned int chip,
			   unsigned int room, struct lcdterm_tally *tally)
{
	bool crowded;

	lcdterm_tally_take(tally, snap, chip, false);
	crowded = !fits(tally, room);
	if (crowded)
		want_all_pieces(tally, snap->rom);
	serve(tally, room, snap->slot[chip], snap->scrolling);
	if (crowded)
		lcdterm_round_bars(tally, snap->rom);
	return crowded;
}

/*
 * Returns the total penalty for the letters, supposing that they had all the slots to
 * themselves. Sets *@crowded if they need more slots even so.
 */
static unsigned int cost_of_letters(const struct lcdterm_snapshot *snap,
				    struct lcdterm_tally *tally, bool *crowded)
{
	unsigned int chip, i, cost = 0;

	for (chip = 0; chip < snap->chips; chip++) {
		lcdterm_tally_take(tally, snap, chip, true);
		*crowded |= !fits(tally, LCDTERM_SLOTS);
		serve(tally, LCDTERM_SLOTS, NULL, false);
		for (i = 0; i < tally->count; i++)
			cost += tally->need[i].count *
				cost_of(lcdterm_tally_form(tally, i).loss, snap->capitals);
	}
	return cost;
}

/*
 * Returns Greek or Cyrillic, whichever has more letters in view, and their number in *@letters.
 * If there are none, it returns LCDTERM_SCRIPT_OTHER.
 */
static enum lcdterm_script main_script(const struct lcdterm_snapshot *snap, unsigned int *letters)
{
	enum lcdterm_script script = LCDTERM_SCRIPT_CYRILLIC;
	unsigned int chip, i, count[LCDTERM_SCRIPTS] = { };

	for (chip = 0; chip < snap->chips; chip++)
		for (i = 0; i < LCDTERM_DDRAM_SIZE; i++)
			count[lcdterm_script_of(snap->spot[chip][i].ch)]++;
	if (count[LCDTERM_SCRIPT_GREEK] > count[script])
		script = LCDTERM_SCRIPT_GREEK;
	*letters = count[script];
	return *letters ? script : LCDTERM_SCRIPT_OTHER;
}

/**
 * lcdterm_choose_case() - convert the text to capitals if that makes it easier to read
 * @snap: the snapshot, whose &lcdterm_snapshot.capitals gets the result
 * @tally: scratch space
 *
 * Only letters count, so a symbol or user glyph that comes and goes cannot change the decision.
 * A marquee that is in capitals stays in capitals, because it could otherwise change case at
 * every step.
 */
void lcdterm_choose_case(struct lcdterm_snapshot *snap, struct lcdterm_tally *tally)
{
	unsigned int letters, as_written;
	enum lcdterm_script script = main_script(snap, &letters);
	bool crowded = false;

	if (snap->scrolling && snap->capitals && (!script || script == snap->capitals))
		return;
	snap->capitals = LCDTERM_SCRIPT_OTHER;
	if (!script)
		return;
	as_written = cost_of_letters(snap, tally, &crowded);
	if (!crowded)
		return;

	snap->capitals = script;
	if (letters + cost_of_letters(snap, tally, &crowded) >= as_written)
		snap->capitals = LCDTERM_SCRIPT_OTHER;
}
