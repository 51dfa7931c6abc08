/* SPDX-License-Identifier: GPL-2.0 */
/* Windows, which are screens that cover part of a display's base screen. */
#ifndef LCDTERM_WINDOW_H
#define LCDTERM_WINDOW_H

#include "screen/marquee.h"
#include "uapi.h"

/**
 * struct lcdterm_rectangle - a place for a window, as a writer asks for it
 * @row: the row of its top left corner, from 0
 * @col: the column of that corner, from 0
 * @rows: its height, or 0 to reach the bottom of the glass
 * @cols: its width, or 0 to reach the right edge
 */
struct lcdterm_rectangle {
	u16 row;
	u16 col;
	u16 rows;
	u16 cols;
};

/**
 * struct lcdterm_window - a screen that hides part of the base screen; starts as all zero
 * @below: the next window down
 * @owner: for whoever has allocated it
 * @traits: they decide its place in the stack, so they must not change while it is open
 * @dismissed: another program has closed it
 * @serial: a number that tells its user glyphs from those of other windows, past or present
 * @row: the row of its top left corner on the glass, from 0
 * @col: the column of that corner, from 0
 * @layout: its size; it has no address map
 * @marquee: how far its long rows have scrolled
 * @screen: its text, cursor and modes
 */
struct lcdterm_window {
	struct lcdterm_window *below;
	const void *owner;
	struct lcdterm_traits traits;
	bool dismissed;
	u16 serial;
	u8 row;
	u8 col;
	struct lcdterm_layout layout;
	struct lcdterm_marquee marquee;
	struct lcdterm_screen screen;
};

static inline bool lcdterm_window_is_open(const struct lcdterm_window *window)
{
	return window && window->screen.base;
}

/* Whether an open window is drawn, wherever no other covers it. */
static inline bool lcdterm_window_shows(const struct lcdterm_window *window)
{
	if (window->traits.flags & LCDTERM_WINDOW_BACKDROP && window->screen.base->hides_backdrops)
		return false;
	return !(window->traits.flags & LCDTERM_WINDOW_INVISIBLE);
}

bool lcdterm_windows_uncover(struct lcdterm_screen *base, bool redrawing);
const struct lcdterm_window *lcdterm_window_at(const struct lcdterm_screen *base, unsigned int row,
					       unsigned int col);
u32 lcdterm_window_beneath(const struct lcdterm_window *window, unsigned int row, unsigned int col);
unsigned int lcdterm_window_source(const struct lcdterm_window *window, unsigned int row,
				   unsigned int col);
bool lcdterm_window_cursor(const struct lcdterm_window *window, unsigned int *row,
			   unsigned int *col);

bool lcdterm_windows_take_clear(struct lcdterm_screen *base);
bool lcdterm_windows_follow(struct lcdterm_screen *base, bool step, bool redrawing);
unsigned int lcdterm_windows_row_length(const struct lcdterm_screen *base, unsigned int row);
unsigned int lcdterm_windows_text(const struct lcdterm_screen *base, unsigned int row,
				  unsigned int col, u32 *text);

#endif
