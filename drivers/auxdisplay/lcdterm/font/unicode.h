/* SPDX-License-Identifier: GPL-2.0 */
/* Unicode properties of characters, which do not depend on the panel. */
#ifndef LCDTERM_UNICODE_H
#define LCDTERM_UNICODE_H

#include <linux/types.h>

/*
 * Greek and Cyrillic are singled out because many of their capitals look like Latin ones. A
 * text in either script needs fewer slots when it is shown in capitals.
 */
enum lcdterm_script {
	LCDTERM_SCRIPT_OTHER,
	LCDTERM_SCRIPT_GREEK,
	LCDTERM_SCRIPT_CYRILLIC,
	LCDTERM_SCRIPTS
};

static inline enum lcdterm_script lcdterm_script_of(u32 ch)
{
	if (ch < 0x386 || ch > 0x4ff)
		return LCDTERM_SCRIPT_OTHER;
	return ch < 0x400 ? LCDTERM_SCRIPT_GREEK : LCDTERM_SCRIPT_CYRILLIC;
}

/*
 * A quick test for the commonest characters that always take one cell and never combine with
 * the one before: ASCII, box drawing and block elements.
 */
static inline bool lcdterm_stands_alone(u32 ch)
{
	return ch < 0x80 || (ch >= 0x2500 && ch < 0x25a0);
}

static inline bool lcdterm_is_ascii_letter(u32 ch)
{
	return (ch | 0x20) >= 'a' && (ch | 0x20) <= 'z';
}

/* The marks of voiced kana. They combine in Unicode, but here take a cell of their own. */
static inline bool lcdterm_is_voicing_mark(u32 ch)
{
	return ch == 0x3099 || ch == 0x309a;
}

bool lcdterm_is_zero_width(u32 ch);
bool lcdterm_is_letter(u32 ch);
u32 lcdterm_capital(u32 ch);
u32 lcdterm_add_mark(u32 base, u32 mark);
u32 lcdterm_take_second_cell(u32 *ch);
bool lcdterm_may_start_emoji(u32 ch);
bool lcdterm_continues_emoji(u32 *last, u32 ch);

#endif
