// SPDX-License-Identifier: GPL-2.0
/*
 * Decides which characters get a glyph, and whether the text goes over to capitals.
 * Nothing here looks at a digit or at where a letter is, so a changing number changes no letter.
 */

#include <linux/kernel.h>

#include "font/unicode.h"
#include "paint/choice.h"

/* What a cell in a lesser form costs a text, against 1 for a small letter in a text of capitals. */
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
		/* Most are as tall as capitals. */
		return among_capitals ? 2 : 10;
	case LCDTERM_LOOSE_LIKENESS:
		return among_capitals ? 6 : 10;
	default:
		/* More than any text can cost by its style. */
		return 2000;
	}
}

/* Big digits are made of these three and the full block. The last is also a step of a bar. */
static const u16 big_digit_pieces[] = { 0x281b, 0x28db, 0x2583 };

static bool is_in_view(const struct lcdterm_slot *slot, u16 glyph)
{
	unsigned int i;

	for (i = 0; i < LCDTERM_SLOTS; i++)
		if (slot[i].owner == glyph && !slot[i].idle)
			return true;
	return false;
}

/* By loss, then by cells. A glyph in view counts double, and wins a tie. */
static u32 claim_of(const struct lcdterm_need *need, const struct lcdterm_slot *held,
		    bool scrolling)
{
	u32 loss = need->loss, cells = 2 * need->count;

	/* On a marquee the counts change with every step. */
	if (held && is_in_view(held, need->look.glyph))
		cells += scrolling ? 2 * LCDTERM_DDRAM_SIZE : cells + 1;
	return loss << 26 | cells << 16 | (u16)~need->look.glyph;
}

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

/* Put a claim among the @room best, which are in order and have a glyph each. */
static void enter(u32 *best, unsigned int room, u32 claim)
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

static void serve(struct lcdterm_tally *tally, unsigned int room, const struct lcdterm_slot *held,
		  bool scrolling)
{
	u32 best[LCDTERM_SLOTS] = { };
	unsigned int i, j;

	for (i = 0; i < tally->count; i++)
		if (tally->need[i].look.glyph)
			enter(best, room, claim_of(&tally->need[i], held, scrolling));
	for (i = 0; i < tally->count; i++)
		for (j = 0; j < room && best[j]; j++)
			tally->served[i] |= (u16)~best[j] == tally->need[i].look.glyph;
}

/* The pieces come and go as the digits change, so all are wanted alike once one shows. */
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
 * lcdterm_choose_glyphs() - spend one controller's slots so as to lose least
 * @snap: the snapshot, with the slots of the one before
 * @chip: the controller
 * @room: how many slots are free
 * @tally: the result
 *
 * Return: whether there were too few.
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
	return crowded;
}

/* The cost of the letters, were all slots theirs. Sets *@crowded if even those are too few. */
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

/* Of the scripts that can go over to capitals, the one with most letters in view. */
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
 * lcdterm_choose_case() - go over to capitals if the text reads better so
 * @snap: the snapshot
 * @tally: room to work in
 *
 * Only the letters count, so no sign or user glyph that comes and goes tips the balance.
 * A marquee that has gone over stays so, as else it might change with every step.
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
