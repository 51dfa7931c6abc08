// SPDX-License-Identifier: GPL-2.0
/*
 * Draws the windows over a snapshot of the base screen, so that the later stages see one screen
 * and need not know about windows.
 *
 * Every window has its own eight user glyphs, so they cannot have fixed slots. Those in view
 * are copied into the snapshot as floating glyphs, which can take any slot.
 */

#include <linux/string.h>

#include "paint/compose.h"
#include "screen/window.h"

/* Returns the spot for a cell of the glass, or NULL if the line mode leaves that cell undriven. */
static struct lcdterm_spot *spot_of(struct lcdterm_snapshot *snap,
				    const struct lcdterm_layout *layout, unsigned int row,
				    unsigned int col, u8 *chip)
{
	unsigned int i = lcdterm_address_spot(snap->two_lines,
					      lcdterm_layout_address(layout, row, col, chip));

	return i < LCDTERM_DDRAM_SIZE && snap->spot[*chip][i].ch ? &snap->spot[*chip][i] : NULL;
}

/*
 * Add a window's user glyph to the floating glyphs, unless it is there already. Returns the
 * character that stands for it, or '?' if the controller already has eight.
 */
static u32 float_glyph(struct lcdterm_floats *floats, const struct lcdterm_window *window,
		       unsigned int number)
{
	u32 ch = LCDTERM_FLOATING + window->serial * LCDTERM_SLOTS + number;
	struct lcdterm_floating *glyph;

	for (glyph = floats->glyph; glyph < floats->glyph + floats->count; glyph++)
		if (glyph->ch == ch)
			return ch;
	if (floats->count == LCDTERM_SLOTS)
		return '?';
	floats->count++;
	glyph->ch = ch;
	memcpy(glyph->dots, window->screen.glyph[number], sizeof(glyph->dots));
	return ch;
}

static void compose_row(struct lcdterm_snapshot *snap, const struct lcdterm_window *window,
			unsigned int row, bool redrawing)
{
	const struct lcdterm_screen *base = window->screen.base;
	struct lcdterm_spot *spot;
	unsigned int col;
	u8 chip;

	for (col = 0; col < window->layout.cols; col++) {
		spot = spot_of(snap, base->layout, window->row + row, window->col + col, &chip);
		if (!spot ||
		    lcdterm_window_at(base, window->row + row, window->col + col) != window)
			continue;
		lcdterm_spot_capture(spot, &window->screen, row,
				     lcdterm_window_source(window, row, col), redrawing);
		if (lcdterm_is_user_glyph(spot->ch))
			spot->ch = float_glyph(&snap->floats[chip], window,
					       spot->ch % LCDTERM_SLOTS);
	}
}

/* Show the cursor of the topmost screen whose cursor is on, unless a window covers it. */
static void compose_cursor(struct lcdterm_snapshot *snap, const struct lcdterm_screen *base)
{
	const struct lcdterm_window *window = base->top;
	struct lcdterm_spot *spot;
	unsigned int row, col;
	u8 chip;

	while (window &&
	       !(window->screen.cursor && window->screen.display && lcdterm_window_shows(window)))
		window = window->below;
	if (!window) {
		if (lcdterm_layout_cell(base->layout, snap->cursor_chip,
					lcdterm_spot_address(snap->two_lines, snap->cursor_spot),
					&row, &col) && lcdterm_window_at(base, row, col))
			snap->cursor = 0;
		return;
	}

	snap->cursor = 0;
	if (!lcdterm_window_cursor(window, &row, &col) ||
	    lcdterm_window_at(base, row, col) != window)
		return;
	spot = spot_of(snap, base->layout, row, col, &chip);
	if (spot) {
		snap->cursor = window->screen.cursor;
		snap->cursor_chip = chip;
		snap->cursor_spot = spot - snap->spot[chip];
	}
}

/**
 * lcdterm_compose() - add the windows to a snapshot
 * @snap: a snapshot that has just been captured from @base
 * @base: the base screen
 * @redrawing: as for lcdterm_snapshot_capture()
 *
 * Windows are drawn from the top down, so if slots run out, the topmost windows keep their
 * glyphs.
 */
void lcdterm_compose(struct lcdterm_snapshot *snap, const struct lcdterm_screen *base,
		     bool redrawing)
{
	const struct lcdterm_window *window;
	unsigned int row;

	for (window = base->top; window; window = window->below) {
		for (row = 0; row < window->layout.rows; row++)
			compose_row(snap, window, row, redrawing);
		snap->scrolling |= lcdterm_marquee_is_turning(&window->marquee);
	}
	if (base->top)
		compose_cursor(snap, base);
}
