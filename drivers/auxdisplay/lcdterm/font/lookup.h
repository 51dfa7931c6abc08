/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LOOKUP_H
#define LCDTERM_LOOKUP_H

#include "font/loss.h"
#include "font/roms.h"

/**
 * struct lcdterm_look - the ways to show a character
 * @glyph: names its glyph, which twins share; 0 if it has none, or the ROM has its shape
 * @code: the best that the ROM can do
 * @loss: what that loses, an enum lcdterm_loss
 * @has_detail: lcdterm_font_plainer() has an answer for it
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
