/* SPDX-License-Identifier: GPL-2.0 */
/* The scroll positions of the rows that are too long for their screen. */
#ifndef LCDTERM_MARQUEE_H
#define LCDTERM_MARQUEE_H

#include "screen/screen.h"

/**
 * struct lcdterm_marquee - how far each long row has scrolled; starts as all zero
 * @length: the row's length, or 0 if it fits
 * @steps: steps since the row's current loop began
 */
struct lcdterm_marquee {
	u16 length[LCDTERM_MAX_ROWS];
	u16 steps[LCDTERM_MAX_ROWS];
};

bool lcdterm_marquee_follow(struct lcdterm_marquee *marquee, const struct lcdterm_screen *screen,
			    bool step, bool redrawing);
bool lcdterm_marquee_is_turning(const struct lcdterm_marquee *marquee);
unsigned int lcdterm_marquee_source(const struct lcdterm_marquee *marquee, unsigned int row,
				    unsigned int col);
unsigned int lcdterm_marquee_place(const struct lcdterm_marquee *marquee, unsigned int row,
				   unsigned int col);

#endif
