// SPDX-License-Identifier: GPL-2.0
/*
 * A window is a screen of its own that covers a rectangle of the base screen. This file keeps
 * the stack of open windows, newest on top, and works out which screen is in view in each cell
 * of the glass. A window never changes what lies under it, so closing one has nothing to
 * restore.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "screen/window.h"

/**
 * lcdterm_window_open() - put a blank window on top
 * @window: a closed window, or an open one that is to be replaced
 * @base: the display's base screen
 * @place: its position and size, which are clamped to the glass
 *
 * Return: 0, or -ENOSPC with nothing changed if LCDTERM_MAX_WINDOWS others are open.
 */
int lcdterm_window_open(struct lcdterm_window *window, struct lcdterm_screen *base,
			const struct lcdterm_rectangle *place)
{
	const struct lcdterm_layout *glass = base->layout;
	const struct lcdterm_window *other;
	unsigned int count = 0;

	lcdterm_window_close(window);
	for (other = base->top; other; other = other->below)
		count++;
	if (count == LCDTERM_MAX_WINDOWS)
		return -ENOSPC;

	/* Serial numbers wrap around, so skip any that an old window still has. */
	do {
		window->serial = base->next_serial++;
		for (other = base->top; other && other->serial != window->serial;)
			other = other->below;
	} while (other);

	window->row = min_t(u16, place->row, glass->rows - 1);
	window->col = min_t(u16, place->col, glass->cols - 1);
	window->layout.rows = min_t(u16, place->rows ?: glass->rows, glass->rows - window->row);
	window->layout.cols = min_t(u16, place->cols ?: glass->cols, glass->cols - window->col);
	window->marquee = (struct lcdterm_marquee) { };
	lcdterm_screen_init(&window->screen, &window->layout);
	/* Text is about to follow, as after a clear. */
	window->screen.cleared = true;

	window->screen.base = base;
	window->below = base->top;
	base->top = window;
	return 0;
}

/* @window may be NULL, or closed already. */
void lcdterm_window_close(struct lcdterm_window *window)
{
	struct lcdterm_window **link;

	if (!lcdterm_window_is_open(window))
		return;
	for (link = &window->screen.base->top; *link != window;)
		link = &(*link)->below;
	*link = window->below;
	window->screen.base = NULL;
}

static bool crosses(const struct lcdterm_window *window, unsigned int row)
{
	return row >= window->row && row < window->row + window->layout.rows;
}

/* The window that is in view in a cell of the glass, or NULL if the base screen is. */
const struct lcdterm_window *lcdterm_window_at(const struct lcdterm_screen *base, unsigned int row,
					       unsigned int col)
{
	const struct lcdterm_window *window;

	for (window = base->top; window; window = window->below)
		if (crosses(window, row) && col >= window->col &&
		    col < window->col + window->layout.cols)
			break;
	return window;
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
