// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the picture of the screen that the painter works toward.
 *
 * A display shift is applied here and never by the controller. Its shift cannot
 * be read or set, only reset, so no other value could be restored unseen.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "paint/snapshot.h"

static unsigned int line_size(const struct lcdterm_screen *screen)
{
	return screen->two_lines ? LCDTERM_LINE_SIZE : LCDTERM_DDRAM_SIZE;
}

/* The spot @by places further round its line. */
static unsigned int rotate(const struct lcdterm_screen *screen, unsigned int spot, unsigned int by)
{
	unsigned int size = line_size(screen);

	return spot - spot % size + (spot + by) % size;
}

static void capture_cell(struct lcdterm_spot *spot, const struct lcdterm_frame *frame,
			 const struct lcdterm_screen *screen, unsigned int row, unsigned int col,
			 bool redrawing)
{
	if (frame->marquee.length[row])
		col = lcdterm_marquee_source(&frame->marquee, row, col);
	spot->ch = col < LCDTERM_ROW_MAX ? screen->cell[row][col] : ' ';
	spot->may_lag = redrawing && spot->ch == ' ' && !screen->owed_scrolls &&
			(row > screen->at.row || (row == screen->at.row && col >= screen->at.col));
}

static void capture_span(struct lcdterm_frame *frame, const struct lcdterm_screen *screen,
			 const struct lcdterm_span *span, bool redrawing)
{
	unsigned int first = lcdterm_address_spot(screen->two_lines, span->addr);
	unsigned int len = min_t(unsigned int, span->len, line_size(screen));
	struct lcdterm_spot *spot = &frame->spot[span->chip][first];
	unsigned int i, row, col;
	u8 addr;

	for (i = 0; i < len; i++, spot++) {
		row = span->row;
		col = span->col + i;
		if (screen->shift) {
			addr = lcdterm_spot_address(screen->two_lines,
						    rotate(screen, first + i, screen->shift));
			if (!lcdterm_layout_cell(screen->layout, span->chip, addr, &row, &col)) {
				spot->ch = ' ';
				continue;
			}
		}
		capture_cell(spot, frame, screen, row, col, redrawing);
	}
}

static void capture_cursor(struct lcdterm_frame *frame, const struct lcdterm_screen *screen)
{
	unsigned int row = lcdterm_screen_cursor_row(screen);
	unsigned int col = lcdterm_marquee_place(&frame->marquee, row, screen->at.col);
	unsigned int spot;
	u8 addr;

	addr = lcdterm_layout_address(screen->layout, row, col, &frame->cursor_chip);
	spot = lcdterm_address_spot(screen->two_lines, addr);

	frame->cursor = screen->cursor;
	if (spot >= LCDTERM_DDRAM_SIZE ||
	    (frame->marquee.length[row] && col >= screen->layout->cols))
		frame->cursor = 0;
	frame->cursor_spot = rotate(screen, spot, LCDTERM_DDRAM_SIZE - screen->shift);
}

/**
 * lcdterm_frame_capture() - copy what the glass should show out of the screen
 * @frame: the result
 * @screen: the screen, which is not needed afterwards
 * @redrawing: it was just cleared, so blanks past the cursor may be short-lived
 */
void lcdterm_frame_capture(struct lcdterm_frame *frame, const struct lcdterm_screen *screen,
			   bool redrawing)
{
	const struct lcdterm_layout *layout = screen->layout;
	const struct lcdterm_span *span;

	memset(frame->spot, 0, sizeof(frame->spot));
	/* In the wrong line mode, part of the glass is not driven. */
	for (span = layout->span; span < layout->span + layout->nr_spans; span++)
		if (screen->two_lines || span->addr < LCDTERM_SECOND_LINE)
			capture_span(frame, screen, span, redrawing);

	capture_cursor(frame, screen);
	memcpy(frame->user_glyph, screen->glyph, sizeof(frame->user_glyph));
	frame->two_lines = screen->two_lines;
	frame->tall_font = screen->tall_font;
	frame->display = screen->display;
}
