// SPDX-License-Identifier: GPL-2.0
/* Builds a bar that is exact to one column of dots, and the frames of a text that goes round. */

#include "text/effects.h"

#define DOTS	5

/* A text goes round as the driver's marquee does: with this gap, and a pause at its start. */
#define GAP		3
#define PAUSE_STEPS	2

/* The block elements that the driver draws 0 to 5 dots wide. */
static const u32 blocks[DOTS + 1] = { ' ', L'▏', L'▍', L'▌', L'▊', L'█' };

/* Append a bar, which at 100 percent fills the row up to @width. */
void line_add_bar(struct line *line, unsigned int width, double percent)
{
	int dots = (width - min(line->len, width)) * DOTS * percent / 100 + 0.5;

	for (; dots > 0; dots -= DOTS)
		line_put(line, blocks[min(dots, DOTS)]);
}

/*
 * Returns what shows of a row in @width cells after a number of steps. A row that fits stands
 * still. A right-to-left row starts at its right end, and moves to the right.
 */
struct line line_going_round(const struct line *line, unsigned int width, unsigned long step)
{
	unsigned int i, at, period = line->len + GAP;
	struct line view = { };

	if (line->len <= width)
		return *line;
	at = max(step % (PAUSE_STEPS + period), PAUSE_STEPS) - PAUSE_STEPS;
	if (line->leftward)
		at = period + line->len - width - at;
	for (i = 0; i < width; i++, at++)
		line_put(&view, at % period < line->len ? line->cell[at % period] : ' ');
	return view;
}
