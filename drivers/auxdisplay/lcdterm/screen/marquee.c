// SPDX-License-Identifier: GPL-2.0
/*
 * The marquee scrolls each row that is longer than its screen is wide. The row moves left in a
 * loop, with a gap between its end and its start. The screen's cells never move: this file only
 * counts steps, and maps between the columns in view and those of the screen.
 */

#include "screen/marquee.h"

#define GAP	3
/* The start of a row stays in view for this many extra steps, so that it can be read. */
#define PAUSE	2

/**
 * lcdterm_marquee_follow() - update the marquee for the current lengths of the rows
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

/* Returns the column of the screen that shows in column @col. It may be past the row's end. */
unsigned int lcdterm_marquee_source(const struct lcdterm_marquee *marquee, unsigned int row,
				    unsigned int col)
{
	unsigned int length = marquee->length[row];

	return length ? (col + offset(marquee, row)) % (length + GAP) : col;
}

/* Returns the column in which the screen's column @col shows. It may be out of view. */
unsigned int lcdterm_marquee_place(const struct lcdterm_marquee *marquee, unsigned int row,
				   unsigned int col)
{
	unsigned int period = marquee->length[row] + GAP;

	if (!marquee->length[row] || col >= period)
		return col;
	return (col + period - offset(marquee, row)) % period;
}
