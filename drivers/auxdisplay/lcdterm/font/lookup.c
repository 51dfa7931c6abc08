// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the ways in which one character can be shown: by a code of the character ROM, by a
 * glyph of the built-in font, or by a stand-in, which is a similar character that the ROM has.
 * The answer does not depend on the rest of the text; paint/ decides which characters get a
 * slot.
 *
 * A twin is a character with the same shape as another, such as Cyrillic and Latin A.
 * characters.txt lists the twins and the stand-ins.
 */

#include <linux/kernel.h>

#include "font/data.h"
#include "font/lookup.h"
#include "font/unicode.h"

/*
 * The longest chains that are followed. Real chains are short, but twins can refer to each
 * other in a cycle, and a mistake in the tables could make a cycle of stand-ins.
 */
#define MAX_TWINS	3
#define MAX_STAND_INS	7

/* A character, its twin, the twin of that and so on, ended by 0. */
struct twins {
	u16 key[MAX_TWINS + 1];
};

static struct twins twins_of(u16 key)
{
	struct twins twins = { { key } };
	const struct lcdterm_pair *twin;
	int i;

	for (i = 1; i < MAX_TWINS && !lcdterm_is_in_every_rom(key); i++) {
		twin = lcdterm_table_find(&lcdterm_twins, key);
		if (!twin)
			break;
		key = twin->value;
		twins.key[i] = key;
	}
	return twins;
}

/* Returns the ROM's code for any of the twins, or -1. */
static int exact_code(enum lcdterm_rom rom, const struct twins *twins)
{
	const u16 *key;
	int code = -1;

	for (key = twins->key; *key && code < 0; key++)
		code = lcdterm_rom_code(rom, *key);
	return code;
}

static u16 find_glyph(const struct twins *twins)
{
	const u16 *key = twins->key;

	while (*key && !lcdterm_font_dots(*key))
		key++;
	return *key;
}

/* Returns the stand-in of the first twin that has one. If none has, its @other is 0. */
static struct lcdterm_stand_in stand_in(const struct twins *twins)
{
	const struct lcdterm_composition *accented;
	const struct lcdterm_stand_in *listed;
	const u16 *key;

	for (key = twins->key; *key; key++) {
		listed = lcdterm_table_find(&lcdterm_stand_ins, *key);
		if (listed)
			return *listed;
		accented = lcdterm_table_find(&lcdterm_compositions, *key);
		if (accented)
			return (struct lcdterm_stand_in) { *key, accented->base, LCDTERM_DETAIL };
	}
	return (struct lcdterm_stand_in) { };
}

/*
 * Follow the chain of stand-ins until the ROM has one, and record that in @look if it loses
 * less than what is there. @loss is what has been lost before the chain starts.
 */
static void try_stand_ins(struct lcdterm_look *look, enum lcdterm_rom rom, struct twins twins,
			  u8 loss, bool look_alikes)
{
	struct lcdterm_stand_in next;
	int steps, code;

	for (steps = 0; steps < MAX_STAND_INS && loss < look->loss; steps++) {
		code = loss ? exact_code(rom, &twins) : -1;
		if (code >= 0) {
			look->code = code;
			look->loss = loss;
			return;
		}

		next = stand_in(&twins);
		if (!loss)
			look->has_detail = next.other && next.loss <= LCDTERM_DETAIL;
		/* A bar that has been rounded counts as only that, however many links follow. */
		if (loss != LCDTERM_STEP)
			loss = max(loss, next.loss);
		if (!next.other || next.other == '?' || (loss >= LCDTERM_LIKENESS && !look_alikes))
			return;
		twins = twins_of(next.other);
	}
}

/**
 * lcdterm_font_look() - find the ways to show a character
 * @rom: the controller's character ROM
 * @ch: the character
 * @look_alikes: allow a stand-in that is a different character and only resembles it
 *
 * Return: the character's glyph, if it needs one, and the best that the ROM has for it.
 */
struct lcdterm_look lcdterm_font_look(enum lcdterm_rom rom, u32 ch, bool look_alikes)
{
	struct lcdterm_look look = { .code = '?', .loss = LCDTERM_SIGN };
	struct twins twins = twins_of(lcdterm_table_key(ch));
	int code = exact_code(rom, &twins);
	u32 capital;

	if (code >= 0)
		return (struct lcdterm_look) { .code = code };
	look.glyph = find_glyph(&twins);

	try_stand_ins(&look, rom, twins, LCDTERM_NO_LOSS, look_alikes);
	capital = lcdterm_capital(ch);
	if (capital != ch)
		try_stand_ins(&look, rom, twins_of(capital), LCDTERM_CASE, look_alikes);

	if (look.loss >= LCDTERM_HINT && lcdterm_is_letter(ch))
		look.loss = look.loss == LCDTERM_HINT ? LCDTERM_MISREADING : LCDTERM_LETTER;
	return look;
}

/*
 * Returns the stand-in for @ch if that only drops a detail, such as an accent, or rounds a bar.
 * *@loss then says which. Otherwise it returns 0.
 */
u32 lcdterm_font_plainer(u32 ch, enum lcdterm_loss *loss)
{
	struct twins twins = twins_of(lcdterm_table_key(ch));
	struct lcdterm_stand_in next = stand_in(&twins);

	*loss = next.loss;
	return next.loss <= LCDTERM_DETAIL ? next.other : 0;
}

/* The rows of a built-in glyph, or NULL. */
const u8 *lcdterm_font_dots(u16 glyph)
{
	const struct lcdterm_glyph *found = lcdterm_table_find(&lcdterm_glyphs, glyph);

	return found ? found->dots : NULL;
}
