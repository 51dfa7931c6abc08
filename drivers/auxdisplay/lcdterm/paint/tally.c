// SPDX-License-Identifier: GPL-2.0
/* Counts the characters in view, and finds what each can make do with beside the others. */

#include <linux/kernel.h>

#include "font/unicode.h"
#include "paint/tally.h"

/* The character that a spot is to show, or 0 if its code does not depend on the font. */
u32 lcdterm_spot_character(const struct lcdterm_snapshot *snap, const struct lcdterm_spot *spot)
{
	u32 ch = spot->ch;

	if (lcdterm_is_in_every_rom(ch) || lcdterm_is_raw(ch) || ch >= LCDTERM_FLOATING)
		return 0;
	return snap->capitals && lcdterm_script_of(ch) == snap->capitals ? lcdterm_capital(ch) : ch;
}

/* The index of a character's need, or -1. */
int lcdterm_tally_find(const struct lcdterm_tally *tally, u32 ch)
{
	int i = tally->count;

	while (--i >= 0 && tally->need[i].ch != ch)
		;
	return i;
}

/* The same, but a need with no cells is added if there is none and there is room. */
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
 * Whether a look-alike is the shape of another letter in view; @latin has a bit for each of
 * ASCII. Digits do not count, or a letter would change with them.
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
	struct lcdterm_need *need, *end = tally->need + tally->count;

	/* All are judged before any changes, so that their order does not matter. */
	for (need = tally->need; need < end; need++)
		if (is_ambiguous(tally, latin, need))
			need->loss = LCDTERM_LETTER;
	for (need = tally->need; need < end; need++) {
		if (need->loss != need->look.loss)
			need->look = lcdterm_font_look(rom, need->ch, false);
		need->loss = need->look.loss;
	}
}

static void lend(struct lcdterm_tally *tally, unsigned int from, unsigned int to,
		 enum lcdterm_loss loss)
{
	struct lcdterm_need *lender = &tally->need[from], *borrower = &tally->need[to];
	unsigned int at = from;

	/* Loans must not go in a circle. */
	while (at != to && at != LCDTERM_NO_LENDER)
		at = tally->lender[at];
	if (at == to || !lender->look.glyph || loss > borrower->loss)
		return;
	tally->lender[to] = from;
	borrower->loss = loss;
	if (tally->lender[from] == LCDTERM_NO_LENDER)
		lender->loss = max_t(u8, lender->loss, borrower->look.loss);
}

/* A letter can borrow the glyph of its plain form; else the rarer case borrows the commoner's. */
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

/* How a need shows, given those that are served: by a glyph, or else with none by its code. */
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
