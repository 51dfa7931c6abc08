// SPDX-License-Identifier: GPL-2.0
/* What Unicode says of a character, whatever the panel. */

#include "font/data.h"
#include "font/unicode.h"

#define JOINER		0x200d
#define KEYCAP		0x20e3

static bool within(u32 ch, u32 first, u32 last)
{
	return ch >= first && ch <= last;
}

bool lcdterm_is_zero_width(u32 ch)
{
	return lcdterm_table_covers(&lcdterm_zero_widths, ch) && !lcdterm_is_voicing_mark(ch);
}

/* Of the scripts that the font has: Latin, Greek and Cyrillic, Hebrew, kana. */
bool lcdterm_is_letter(u32 ch)
{
	return lcdterm_is_ascii_letter(ch) || (within(ch, 0xc0, 0x24f) && (ch | 0x20) != 0xf7) ||
	       within(ch, 0x1e00, 0x1eff) || lcdterm_script_of(ch) ||
	       within(ch, 0x5d0, 0x5ea) || within(ch, 0x3041, 0x30fa) || within(ch, 0xff66, 0xff9f);
}

/* A Greek or Cyrillic letter as it is written in a text of capitals; anything else as it is. */
u32 lcdterm_capital(u32 ch)
{
	const struct lcdterm_pair *found;

	found = lcdterm_script_of(ch) ? lcdterm_table_find(&lcdterm_capitals, ch) : NULL;
	return found ? found->value : ch;
}

/* @base with a combining @mark, or @base alone if no one character is both. */
u32 lcdterm_add_mark(u32 base, u32 mark)
{
	const struct lcdterm_composition *row = lcdterm_compositions.rows;
	unsigned int i;

	for (i = 0; i < lcdterm_compositions.count; i++)
		if (row[i].base == base && row[i].mark == mark)
			return row[i].key;
	return base;
}

/* If *@ch is a voiced kana, leave the plain one there and return the mark; else 0. */
u32 lcdterm_take_voicing(u32 *ch)
{
	const struct lcdterm_composition *found;

	found = within(*ch, 0x3041, 0x30ff) ? lcdterm_table_find(&lcdterm_compositions, *ch) : NULL;
	if (!found)
		return 0;
	*ch = found->base;
	return found->mark;
}

static bool is_half_a_flag(u32 ch)
{
	return within(ch, 0x1f1e6, 0x1f1ff);
}

static bool is_selector(u32 ch)
{
	return ch == 0xfe0e || ch == 0xfe0f;
}

/* It changes the emoji before it: a selector, a skin tone, or a tag of a region's flag. */
static bool is_modifier(u32 ch)
{
	return is_selector(ch) || within(ch, 0x1f3fb, 0x1f3ff) || within(ch, 0xe0020, 0xe007f);
}

static bool is_key(u32 ch)
{
	return within(ch, '0', '9') || ch == '#' || ch == '*';
}

bool lcdterm_may_start_emoji(u32 ch)
{
	return is_key(ch) || is_half_a_flag(ch) || lcdterm_table_covers(&lcdterm_pictographs, ch);
}

static bool may_follow(u32 last, u32 ch)
{
	if (is_half_a_flag(ch))
		return is_half_a_flag(last);
	if (last == JOINER)
		return lcdterm_table_covers(&lcdterm_pictographs, ch);
	if (is_key(last))
		return is_selector(ch) || ch == KEYCAP;
	if (ch == KEYCAP)
		return is_selector(last);
	return (is_modifier(ch) || ch == JOINER) &&
	       (is_modifier(last) || lcdterm_table_covers(&lcdterm_pictographs, last));
}

/**
 * lcdterm_continues_emoji() - follow a text, to find the emoji of several characters
 * @last: the character before, or 0 if none can be continued; it is brought up to date
 * @ch: the next
 *
 * Return: whether @ch belongs in the same cell: in a flag, a keycap or a joined emoji.
 */
bool lcdterm_continues_emoji(u32 *last, u32 ch)
{
	bool continues = may_follow(*last, ch);

	/* A flag has two halves and no more, and a stray joiner or modifier starts nothing. */
	if (continues ? is_half_a_flag(ch) : ch == JOINER || is_modifier(ch))
		*last = 0;
	else
		*last = ch;
	return continues;
}
