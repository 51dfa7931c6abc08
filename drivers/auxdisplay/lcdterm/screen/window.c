// SPDX-License-Identifier: GPL-2.0
/*
 * A window is a screen of its own that covers a rectangle of the base screen. This file works out
 * which screen is in view in each cell of the glass, and what that screen shows there.
 */

#include <linux/kernel.h>

#include "screen/window.h"

static bool has_text(const struct lcdterm_screen *base)
{
	unsigned int row, col;

	for (row = 0; row < base->layout->rows; row++)
		for (col = 0; col < lcdterm_screen_width(base); col++)
			if (base->cell[row][col] != ' ')
				return !base->greeting;
	return false;
}

/**
 * lcdterm_windows_uncover() - decide whether the backdrops show, before the windows are looked at
 * @base: the base screen
 * @redrawing: it was just cleared, so it may soon have text again
 *
 * Return: true if a backdrop stays hidden only because of @redrawing, and so needs another frame.
 */
bool lcdterm_windows_uncover(struct lcdterm_screen *base, bool redrawing)
{
	const struct lcdterm_window *lowest = base->top;
	bool held;

	while (lowest && lowest->below)
		lowest = lowest->below;
	if (!lowest || !(lowest->traits.flags & LCDTERM_WINDOW_BACKDROP))
		return false;
	if (has_text(base)) {
		base->hides_backdrops = true;
		return false;
	}
	held = redrawing && base->hides_backdrops;
	base->hides_backdrops = held;
	return held;
}

static bool crosses(const struct lcdterm_window *window, unsigned int row)
{
	return row >= window->row && row < window->row + window->layout.rows &&
	       lcdterm_window_shows(window);
}

/* Returns the first window from @window down that covers a cell of the glass, or NULL. */
static const struct lcdterm_window *first_at(const struct lcdterm_window *window, unsigned int row,
					     unsigned int col)
{
	for (; window; window = window->below)
		if (crosses(window, row) && col >= window->col &&
		    col < window->col + window->layout.cols)
			break;
	return window;
}

/* The window that is in view in a cell of the glass, or NULL if the base screen is. */
const struct lcdterm_window *lcdterm_window_at(const struct lcdterm_screen *base, unsigned int row,
					       unsigned int col)
{
	return first_at(base->top, row, col);
}

/* Returns the cell that lies beneath one of the window's own. Backdrops do not count. */
u32 lcdterm_window_beneath(const struct lcdterm_window *window, unsigned int row, unsigned int col)
{
	const struct lcdterm_window *next;

	row += window->row;
	col += window->col;
	next = first_at(window->below, row, col);
	if (!next || next->traits.flags & LCDTERM_WINDOW_BACKDROP)
		return window->screen.base->cell[row][col];
	return next->screen.cell[row - next->row][col - next->col];
}

/* Apply a display shift to a column. Each row of a window rotates like a line of DDRAM. */
static unsigned int rotate(const struct lcdterm_window *window, unsigned int col, unsigned int by)
{
	return (col + by) % (window->layout.cols > LCDTERM_LINE_SIZE ? LCDTERM_DDRAM_SIZE :
								       LCDTERM_LINE_SIZE);
}

/*
 * Returns the column of the window's screen that shows in column @col of the window, after the
 * display shift and the marquee. LCDTERM_ROW_MAX or more means that the cell is blank.
 */
unsigned int lcdterm_window_source(const struct lcdterm_window *window, unsigned int row,
				   unsigned int col)
{
	col = rotate(window, col, window->screen.shift);
	if (!window->screen.display || col >= window->layout.cols)
		return LCDTERM_ROW_MAX;
	return lcdterm_marquee_source(&window->marquee, row, col);
}

/* Find the window's cursor on the glass. Returns false if it is outside the window. */
bool lcdterm_window_cursor(const struct lcdterm_window *window, unsigned int *row,
			   unsigned int *col)
{
	const struct lcdterm_screen *screen = &window->screen;
	unsigned int own_row = lcdterm_screen_cursor_row(screen);
	unsigned int place = lcdterm_marquee_place(&window->marquee, own_row, screen->at.col);
	unsigned int shifted = rotate(window, place, LCDTERM_DDRAM_SIZE - screen->shift);

	*row = window->row + own_row;
	*col = window->col + shifted;
	return place < window->layout.cols && shifted < window->layout.cols;
}

/* Whether any window has been cleared since the last call. */
bool lcdterm_windows_take_clear(struct lcdterm_screen *base)
{
	struct lcdterm_window *window;
	bool cleared = false;

	for (window = base->top; window; window = window->below) {
		cleared |= window->screen.cleared;
		window->screen.cleared = false;
	}
	return cleared;
}

/* Call lcdterm_marquee_follow() for every window. Returns whether any has a row too long. */
bool lcdterm_windows_follow(struct lcdterm_screen *base, bool step, bool redrawing)
{
	struct lcdterm_window *window;
	bool turning = false;

	for (window = base->top; window; window = window->below)
		turning |= lcdterm_marquee_follow(&window->marquee, &window->screen, step,
						  redrawing);
	return turning;
}

/*
 * Returns how many cells a read of the device gives for @row. A marquee row of the base screen
 * is read in full, unless a window covers part of it.
 */
unsigned int lcdterm_windows_row_length(const struct lcdterm_screen *base, unsigned int row)
{
	const struct lcdterm_window *window;

	for (window = base->top; window; window = window->below)
		if (crosses(window, row))
			return base->layout->cols;
	return lcdterm_screen_row_length(base, row);
}

/*
 * Copy the characters that a read of the device gives for one cell to @text, which must have
 * room for LCDTERM_CELL_MAX. Returns how many.
 */
unsigned int lcdterm_windows_text(const struct lcdterm_screen *base, unsigned int row,
				  unsigned int col, u32 *text)
{
	const struct lcdterm_window *window = lcdterm_window_at(base, row, col);
	const struct lcdterm_screen *screen = window ? &window->screen : base;

	if (window) {
		row -= window->row;
		col = lcdterm_window_source(window, row, col - window->col);
	}
	return lcdterm_cell_text(screen->links, lcdterm_screen_cell(screen, row, col), text);
}
