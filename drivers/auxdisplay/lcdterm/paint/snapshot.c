// SPDX-License-Identifier: GPL-2.0
/*
 * Copies the screen into a snapshot, which is laid out like the controllers' DDRAM. The worker
 * does this under the display's lock, and can then paint without the lock while writers go on
 * changing the screen.
 *
 * A display shift is applied here, by moving the text, and never by the controller. The
 * controller's shift cannot be read or set, only stepped or reset to zero, so a heal could not
 * restore any other value without the text visibly jumping.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "paint/snapshot.h"

static unsigned int line_size(const struct lcdterm_screen *screen)
{
	return screen->two_lines ? LCDTERM_LINE_SIZE : LCDTERM_DDRAM_SIZE;
}

/* Returns the spot @by places further along the same line of DDRAM, wrapping at its end. */
static unsigned int rotate(const struct lcdterm_screen *screen, unsigned int spot, unsigned int by)
{
	unsigned int size = line_size(screen);

	return spot - spot % size + (spot + by) % size;
}

/* Copy one cell into @spot. During a redraw, a blank at or after the cursor may be painted late. */
void lcdterm_spot_capture(struct lcdterm_spot *spot, const struct lcdterm_screen *screen,
			  unsigned int row, unsigned int col, bool redrawing)
{
	u32 ch = lcdterm_cell_character(lcdterm_screen_cell(screen, row, col));
	bool may_lag = redrawing && ch == ' ' && !screen->owed_scrolls &&
		       (row > screen->at.row || (row == screen->at.row && col >= screen->at.col));

	*spot = (struct lcdterm_spot) { .ch = ch, .may_lag = may_lag };
}

static void capture_span(struct lcdterm_snapshot *snap, const struct lcdterm_screen *screen,
			 const struct lcdterm_span *span, bool redrawing)
{
	unsigned int first = lcdterm_address_spot(screen->two_lines, span->addr);
	unsigned int len = min_t(unsigned int, span->len, line_size(screen));
	struct lcdterm_spot *spot = &snap->spot[span->chip][first];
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
		if (snap->marquee.length[row])
			col = lcdterm_marquee_source(&snap->marquee, row, col);
		lcdterm_spot_capture(spot, screen, row, col, redrawing);
	}
}

static void capture_cursor(struct lcdterm_snapshot *snap, const struct lcdterm_screen *screen)
{
	unsigned int row = lcdterm_screen_cursor_row(screen);
	unsigned int col = lcdterm_marquee_place(&snap->marquee, row, screen->at.col);
	unsigned int spot;
	u8 addr;

	addr = lcdterm_layout_address(screen->layout, row, col, &snap->cursor_chip);
	spot = lcdterm_address_spot(screen->two_lines, addr);

	snap->cursor = screen->cursor;
	if (spot >= LCDTERM_DDRAM_SIZE ||
	    (snap->marquee.length[row] && col >= screen->layout->cols))
		snap->cursor = 0;
	snap->cursor_spot = rotate(screen, spot, LCDTERM_DDRAM_SIZE - screen->shift);
}

/**
 * lcdterm_snapshot_capture() - copy what the glass should show out of the screen
 * @snap: the result
 * @screen: the screen, which is not needed afterwards
 * @redrawing: the screen was just cleared, so the blanks after the cursor may soon be overwritten
 */
void lcdterm_snapshot_capture(struct lcdterm_snapshot *snap, const struct lcdterm_screen *screen,
			      bool redrawing)
{
	const struct lcdterm_layout *layout = screen->layout;
	const struct lcdterm_span *span;
	unsigned int chip;

	memset(snap->spot, 0, sizeof(snap->spot));
	/* In the wrong line mode, part of the glass is not driven. */
	for (span = layout->span; span < layout->span + layout->nr_spans; span++)
		if (screen->two_lines || span->addr < LCDTERM_SECOND_LINE)
			capture_span(snap, screen, span, redrawing);

	capture_cursor(snap, screen);
	memcpy(snap->user_glyph, screen->glyph, sizeof(snap->user_glyph));
	for (chip = 0; chip < LCDTERM_MAX_CHIPS; chip++)
		snap->floats[chip].count = 0;
	snap->chips = layout->chips;
	snap->scrolling = lcdterm_marquee_is_turning(&snap->marquee);
	snap->two_lines = screen->two_lines;
	snap->tall_font = screen->tall_font;
	snap->display = screen->display;
}
