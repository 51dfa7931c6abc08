// SPDX-License-Identifier: GPL-2.0
/* Turns each row that is too long like a wheel, with a gap after its end. */

#include "screen/marquee.h"

#define GAP	3
/* Steps for which the start of a row stays in view, to be read. */
#define PAUSE	2

/**
 * lcdterm_marquee_follow() - catch up with the screen
 * @marquee: the marquee
 * @screen: the screen
 * @step: also scroll by one column
 * @redrawing: the screen was just cleared, so a short row may be long again soon
 *
 * A row starts over when its length changes, but not when its text does. So a
 * clock that is rewritten every second still scrolls.
 *
 * Return: whether any row is too long.
 */
bool lcdterm_marquee_follow(struct lcdterm_marquee *marquee, const struct lcdterm_screen *screen,
			    bool step, bool redrawing)
{
	unsigned int row, length;

	for (row = 0; row < screen->layout->rows; row++) {
		length = lcdterm_screen_row_length(screen, row);
		if (length == screen->layout->cols)
			length = redrawing && screen->at.row <= row && !screen->at.col ?
				 marquee->length[row] : 0;

		if (length != marquee->length[row])
			marquee->steps[row] = 0;
		else if (length && step)
			marquee->steps[row] = (marquee->steps[row] + 1) % (PAUSE + length + GAP);
		marquee->length[row] = length;
	}
	return lcdterm_marquee_is_turning(marquee);
}

bool lcdterm_marquee_is_turning(const struct lcdterm_marquee *marquee)
{
	unsigned int row;

	for (row = 0; row < LCDTERM_MAX_ROWS; row++)
		if (marquee->length[row])
			return true;
	return false;
}

static unsigned int offset(const struct lcdterm_marquee *marquee, unsigned int row)
{
	return max_t(int, marquee->steps[row] - PAUSE, 0);
}

/* The column of the screen that a column of the glass shows. It may be past the row's end. */
unsigned int lcdterm_marquee_source(const struct lcdterm_marquee *marquee, unsigned int row,
				    unsigned int col)
{
	unsigned int length = marquee->length[row];

	return length ? (col + offset(marquee, row)) % (length + GAP) : col;
}

/* The reverse: where a column of the screen is. It may be past the edge of the glass. */
unsigned int lcdterm_marquee_place(const struct lcdterm_marquee *marquee, unsigned int row,
				   unsigned int col)
{
	unsigned int round = marquee->length[row] + GAP;

	return marquee->length[row] && col < round ? (col + round - offset(marquee, row)) % round :
						     col;
}
