/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LOOKUP_H
#define LCDTERM_LOOKUP_H

#include <linux/types.h>

enum lcdterm_rom { LCDTERM_A00, LCDTERM_A02 };

/* In the order of enum lcdterm_rom, ended by NULL. */
extern const char * const lcdterm_rom_names[];

/**
 * struct lcdterm_look - the ways to show a character
 * @shape: the character whose shape it has: itself, or its twin
 * @code: the best that the ROM can do
 * @gain: how much better a glyph is than @code; 0 if there is none, or no need
 */
struct lcdterm_look {
	u32 shape;
	u8 code;
	u8 gain;
};

struct lcdterm_look lcdterm_font_look(enum lcdterm_rom rom, u32 ch);
const u8 *lcdterm_font_glyph(u32 shape);
u32 lcdterm_font_rom_character(enum lcdterm_rom rom, u8 code);
u32 lcdterm_font_compose(u32 base, u32 mark);
bool lcdterm_font_is_zero_width(u32 ch);

#endif
