// SPDX-License-Identifier: GPL-2.0
/* Chooses the character code that shows each character. */

#include <linux/string.h>

#include "glyphs.h"

void lcdterm_glyphs_assign(struct lcdterm_frame *frame)
{
	unsigned int chip, i;

	for (i = 0; i < LCDTERM_SLOTS; i++) {
		frame->slot[i].owner = LCDTERM_RAW + i;
		memcpy(frame->slot[i].dots, frame->user_glyph[i], LCDTERM_GLYPH_ROWS);
	}

	for (chip = 0; chip < LCDTERM_MAX_CHIPS; chip++) {
		frame->slots_used[chip] = 0;
		for (i = 0; i < LCDTERM_DDRAM_SIZE; i++) {
			struct lcdterm_spot *spot = &frame->spot[chip][i];

			spot->code = lcdterm_is_raw(spot->ch) || spot->ch <= 0xff ? spot->ch : '?';
			spot->spare = ' ';
			if (spot->ch && spot->code < LCDTERM_FIRST_ROM_CODE)
				frame->slots_used[chip] |= BIT(spot->code % LCDTERM_SLOTS);
		}
	}
}
