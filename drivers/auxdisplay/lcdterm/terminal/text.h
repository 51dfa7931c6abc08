/* SPDX-License-Identifier: GPL-2.0 */
/* Printing characters on a screen, including combining marks and emoji sequences. */
#ifndef LCDTERM_TEXT_H
#define LCDTERM_TEXT_H

#include "font/unicode.h"
#include "screen/screen.h"

/**
 * struct lcdterm_text - what a stream remembers of its last character; starts as all zero
 * @last: that character, or 0 if no emoji sequence can continue from it
 * @clipped: it was dropped at the end of its row, so its combining marks must be dropped too
 * @overstruck: it is in the last column with wrapping off, so the cursor is still on it
 */
struct lcdterm_text {
	u32 last;
	bool clipped;
	bool overstruck;
};

void lcdterm_text_print(struct lcdterm_text *text, struct lcdterm_screen *screen, u32 ch);
void lcdterm_text_add(struct lcdterm_text *text, struct lcdterm_screen *screen, u32 ch);

static inline void lcdterm_text_put(struct lcdterm_text *text, struct lcdterm_screen *screen,
				    u32 ch)
{
	if (lcdterm_stands_alone(ch)) {
		text->last = ch;
		lcdterm_text_print(text, screen, ch);
	} else {
		lcdterm_text_add(text, screen, ch);
	}
}

#endif
