// SPDX-License-Identifier: GPL-2.0
/*
 * The Unicode properties that the driver needs: zero width, capitals, composition with marks,
 * and the structure of emoji sequences. Nothing here depends on the panel. The tables come from
 * unicode.txt.
 */

#include "font/data.h"
#include "font/unicode.h"

#define DEGREE		0xb0
#define GRAVE		0x300
/* Unicode's deprecated copies of the grave and the acute accent, for Vietnamese. */
#define GRAVE_TONE	0x340
#define ACUTE_TONE	0x341
#define JOINER		0x200d
#define KEYCAP		0x20e3
#define CELSIUS		0x2103
#define FAHRENHEIT	0x2109

static bool within(u32 ch, u32 first, u32 last)
{
	return ch >= first && ch <= last;
}

bool lcdterm_is_zero_width(u32 ch)
{
	return lcdterm_table_covers(&lcdterm_zero_widths, ch) && !lcdterm_is_voicing_mark(ch);
}

/* Whether @ch is a letter of a script that the font has: Latin, Greek, Cyrillic, Hebrew or kana. */
bool lcdterm_is_letter(u32 ch)
{
	return lcdterm_is_ascii_letter(ch) || (within(ch, 0xc0, 0x24f) && (ch | 0x20) != 0xf7) ||
	       within(ch, 0x1e00, 0x1eff) || lcdterm_script_of(ch) ||
	       within(ch, 0x5d0, 0x5ea) || within(ch, 0x3041, 0x30fa) || within(ch, 0xff66, 0xff9f);
}

/* Returns the form of a Greek or Cyrillic letter in all-capitals text. Others are unchanged. */
u32 lcdterm_capital(u32 ch)
{
	const struct lcdterm_pair *found;

	found = lcdterm_script_of(ch) ? lcdterm_table_find(&lcdterm_capitals, ch) : NULL;
	return found ? found->value : ch;
}

static u32 compose(u32 base, u32 mark)
{
	const struct lcdterm_composition *row = lcdterm_compositions.rows;
	unsigned int i;

	for (i = 0; i < lcdterm_compositions.count; i++)
		if (row[i].base == base && row[i].mark == mark)
			return row[i].key;
	return 0;
}

/*
 * Returns the precomposed character for @base and @mark, or @base if there is none. The table has
 * one order for a letter's two marks, but Vietnamese is typed in either.
 */
u32 lcdterm_add_mark(u32 base, u32 mark)
{
	const struct lcdterm_composition *first;
	u32 ch;

	if (mark == GRAVE_TONE || mark == ACUTE_TONE)
		mark -= GRAVE_TONE - GRAVE;
	ch = compose(base, mark);
	if (ch)
		return ch;

	first = lcdterm_table_find(&lcdterm_compositions, lcdterm_table_key(base));
	ch = first ? compose(first->base, mark) : 0;
	if (ch)
		ch = compose(ch, first->mark);
	return ch ?: base;
}

/*
 * If *@ch takes two cells, replace it by the first and return the second. Else return 0. A voiced
 * kana is the plain kana and a voicing mark, and ℃ and ℉ are a degree sign and a letter.
 */
u32 lcdterm_take_second_cell(u32 *ch)
{
	const struct lcdterm_composition *found;
	u32 whole = *ch;

	if (whole == CELSIUS || whole == FAHRENHEIT) {
		*ch = DEGREE;
		return whole == CELSIUS ? 'C' : 'F';
	}
	found = within(*ch, 0x3041, 0x30ff) ? lcdterm_table_find(&lcdterm_compositions, *ch) : NULL;
	if (!found)
		return 0;
	*ch = found->base;
	return found->mark;
}

/* A flag is a pair of regional indicator symbols. */
static bool is_flag_half(u32 ch)
{
	return within(ch, 0x1f1e6, 0x1f1ff);
}

static bool is_selector(u32 ch)
{
	return ch == 0xfe0e || ch == 0xfe0f;
}

/* Whether @ch modifies the emoji before it: a variation selector, a skin tone or a flag's tag. */
static bool is_modifier(u32 ch)
{
	return is_selector(ch) || within(ch, 0x1f3fb, 0x1f3ff) || within(ch, 0xe0020, 0xe007f);
}

static bool is_keycap_base(u32 ch)
{
	return within(ch, '0', '9') || ch == '#' || ch == '*';
}

bool lcdterm_may_start_emoji(u32 ch)
{
	return is_keycap_base(ch) || is_flag_half(ch) ||
	       lcdterm_table_covers(&lcdterm_pictographs, ch);
}

static bool may_follow(u32 last, u32 ch)
{
	if (is_flag_half(ch))
		return is_flag_half(last);
	if (last == JOINER)
		return lcdterm_table_covers(&lcdterm_pictographs, ch);
	if (is_keycap_base(last))
		return is_selector(ch) || ch == KEYCAP;
	if (ch == KEYCAP)
		return is_selector(last);
	return (is_modifier(ch) || ch == JOINER) &&
	       (is_modifier(last) || lcdterm_table_covers(&lcdterm_pictographs, last));
}

/**
 * lcdterm_continues_emoji() - find the emoji sequences in a text, a character at a time
 * @last: the previous character, or 0 if nothing can continue it; updated for the next call
 * @ch: the next character
 *
 * Return: whether @ch belongs in the previous cell, as part of a flag, a keycap or a joined
 * emoji.
 */
bool lcdterm_continues_emoji(u32 *last, u32 ch)
{
	bool continues = may_follow(*last, ch);

	/* A flag has two halves and no more, and a stray joiner or modifier starts nothing. */
	if (continues ? is_flag_half(ch) : ch == JOINER || is_modifier(ch))
		*last = 0;
	else
		*last = ch;
	return continues;
}
