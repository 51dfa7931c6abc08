// SPDX-License-Identifier: GPL-2.0
/*
 * Counts the characters that one controller has to show, and works out what each would lose
 * without a slot. choice.c then hands out the slots.
 *
 * The loss depends on the rest of the text in two ways. A look-alike from the ROM is ruled out
 * if another letter in view has the same shape. And a letter can borrow the glyph of a related
 * one in view, its lender, which is its unaccented form or its other case.
 */

#include <linux/kernel.h>

#include "font/unicode.h"
#include "paint/tally.h"

/*
 * Returns the character to look up for a spot, which is a capital if the text is shown in
 * capitals. Returns 0 if the spot's code does not depend on the font.
 */
u32 lcdterm_spot_character(const struct lcdterm_snapshot *snap, const struct lcdterm_spot *spot)
{
	u32 ch = spot->ch;

	if (lcdterm_is_in_every_rom(ch) || lcdterm_is_raw(ch) || ch >= LCDTERM_FLOATING)
		return 0;
	return snap->capitals && lcdterm_script_of(ch) == snap->capitals ? lcdterm_capital(ch) : ch;
}

/* Returns the index of @ch in the tally, or -1. */
int lcdterm_tally_find(const struct lcdterm_tally *tally, u32 ch)
{
	int i = tally->count;

	while (--i >= 0 && tally->need[i].ch != ch)
		;
	return i;
}

/* Like lcdterm_tally_find(), but a new character is added with a count of 0 if there is room. */
int lcdterm_tally_add(struct lcdterm_tally *tally, enum lcdterm_rom rom, u32 ch)
{
	int i = lcdterm_tally_find(tally, ch);
	struct lcdterm_look look;

	if (i >= 0 || tally->count == ARRAY_SIZE(tally->need))
		return i;
	i = tally->count++;
	look = lcdterm_font_look(rom, ch, true);
	tally->need[i] = (struct lcdterm_need) { .ch = ch, .loss = look.loss, .look = look };
	tally->lender[i] = LCDTERM_NO_LENDER;
	tally->served[i] = false;
	return i;
}

/*
 * Whether the look-alike for @need has the shape of another letter in view. @latin has a bit
 * for each ASCII letter in view. Digits are ignored, because a letter would otherwise change
 * its form whenever a number changed.
 */
static bool is_ambiguous(const struct lcdterm_tally *tally, u64 latin,
			 const struct lcdterm_need *need)
{
	const struct lcdterm_need *other;
	u8 code = need->look.code;

	if (need->look.loss < LCDTERM_LIKENESS || code == '?' || !lcdterm_is_letter(need->ch))
		return false;
	for (other = tally->need; other < tally->need + tally->count; other++)
		if (other->look.code == code && other != need && lcdterm_is_letter(other->ch) &&
		    lcdterm_capital(other->ch) != lcdterm_capital(need->ch))
			return true;
	return lcdterm_is_ascii_letter(code) && latin & BIT_ULL(code - 'A');
}

static void drop_ambiguous_forms(struct lcdterm_tally *tally, enum lcdterm_rom rom, u64 latin)
{
	bool ambiguous[LCDTERM_DDRAM_SIZE];
	unsigned int i, count = tally->count;

	/* Judge all the characters before changing any, so that their order does not matter. */
	for (i = 0; i < count; i++)
		ambiguous[i] = is_ambiguous(tally, latin, &tally->need[i]);
	for (i = 0; i < count; i++) {
		struct lcdterm_need *need = &tally->need[i];

		if (!ambiguous[i])
			continue;
		need->look = lcdterm_font_look(rom, need->ch, false);
		need->loss = need->look.loss;
	}
}

/* Let character @to borrow the glyph of @from at a cost of @loss, unless the ROM does better. */
static void lend(struct lcdterm_tally *tally, unsigned int from, unsigned int to,
		 enum lcdterm_loss loss)
{
	struct lcdterm_need *lender = &tally->need[from], *borrower = &tally->need[to];
	unsigned int at = from;

	/* Follow the chain of lenders, to make sure that this does not close a cycle. */
	while (at != to && at != LCDTERM_NO_LENDER)
		at = tally->lender[at];
	if (at == to || !lender->look.glyph || loss > borrower->loss)
		return;
	tally->lender[to] = from;
	borrower->loss = loss;
	if (tally->lender[from] == LCDTERM_NO_LENDER)
		lender->loss = max_t(u8, lender->loss, borrower->look.loss);
}

/*
 * A letter borrows the glyph of its unaccented form, if that is in view. Otherwise, if both of
 * its cases are in view, the rarer borrows from the commoner.
 */
static void find_lender(struct lcdterm_tally *tally, unsigned int i)
{
	const struct lcdterm_need *need = &tally->need[i];
	enum lcdterm_loss loss;
	u32 capital, plainer = need->look.has_detail ? lcdterm_font_plainer(need->ch, &loss) : 0;
	int other = plainer ? lcdterm_tally_find(tally, plainer) : -1;

	if (other >= 0) {
		lend(tally, other, i, loss);
		return;
	}

	capital = lcdterm_capital(need->ch);
	other = capital == need->ch ? -1 : lcdterm_tally_find(tally, capital);
	if (other < 0)
		return;
	if (plainer || tally->need[other].count > need->count)
		lend(tally, other, i, LCDTERM_CASE);
	else
		lend(tally, i, other, LCDTERM_CASE);
}

/* Fill in @tally for one controller, with no character served yet. */
void lcdterm_tally_take(struct lcdterm_tally *tally, const struct lcdterm_snapshot *snap,
			unsigned int chip, bool letters_only)
{
	unsigned int i;
	u64 latin = 0;
	u32 ch;

	tally->count = 0;
	for (i = 0; i < LCDTERM_DDRAM_SIZE; i++) {
		ch = snap->spot[chip][i].ch;
		if (lcdterm_is_ascii_letter(ch))
			latin |= BIT_ULL(ch - 'A');
		ch = lcdterm_spot_character(snap, &snap->spot[chip][i]);
		if (ch && (!letters_only || lcdterm_is_letter(ch)))
			tally->need[lcdterm_tally_add(tally, snap->rom, ch)].count++;
	}

	drop_ambiguous_forms(tally, snap->rom, latin);
	for (i = 0; i < tally->count; i++)
		if (tally->need[i].look.glyph)
			find_lender(tally, i);
}

/*
 * Returns how character @i is shown, once the slots have been handed out. That is by its own
 * glyph or a lender's, or, if the result's glyph is 0, by its ROM code.
 */
struct lcdterm_look lcdterm_tally_form(const struct lcdterm_tally *tally, unsigned int i)
{
	struct lcdterm_look form = tally->need[i].look;
	u8 loss = LCDTERM_NO_LOSS;
	unsigned int at;

	for (at = i; at != LCDTERM_NO_LENDER && !tally->served[at]; at = tally->lender[at])
		loss = max_t(u8, loss, tally->need[at].loss);
	if (at == LCDTERM_NO_LENDER || loss > form.loss) {
		form.glyph = 0;
	} else {
		form.glyph = tally->need[at].look.glyph;
		form.loss = loss;
	}
	return form;
}
