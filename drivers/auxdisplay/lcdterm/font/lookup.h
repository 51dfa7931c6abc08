/* SPDX-License-Identifier: GPL-2.0 */
/* Looks up how a character can be shown, given the panel's character ROM. */
#ifndef LCDTERM_LOOKUP_H
#define LCDTERM_LOOKUP_H

#include "font/loss.h"
#include "font/roms.h"

/**
 * struct lcdterm_look - the ways to show a character
 * @glyph: the key of its glyph in the built-in font, which its twins share; 0 if the font has
 *	none, or if the ROM has its shape
 * @code: the ROM code that comes closest to it
 * @loss: what a reader loses if it is shown as @code, an enum lcdterm_loss
 * @has_detail: it has a plainer form, which lcdterm_font_plainer() returns
 */
struct lcdterm_look {
	u16 glyph;
	u8 code;
	u8 loss : 7;
	u8 has_detail : 1;
};

struct lcdterm_look lcdterm_font_look(enum lcdterm_rom rom, u32 ch, bool look_alikes);
u32 lcdterm_font_plainer(u32 ch, enum lcdterm_loss *loss);
const u8 *lcdterm_font_dots(u16 glyph);

#endif
