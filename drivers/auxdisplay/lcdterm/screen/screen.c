// SPDX-License-Identifier: GPL-2.0
/*
 * The screen is the text in memory that writers want the panel to show. This file has the
 * editing operations from which the terminal and the /dev/lcd interpreter are built. None of
 * them touches the panel or takes a lock; the caller serialises them.
 *
 * A line feed on the last row does not scroll at once. It is counted in owed_scrolls, and the
 * scroll happens when a cell next changes. So a final newline, as from echo, does not cost a
 * small panel one of its rows.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "screen/screen.h"

static void blank(u32 *cell, unsigned int count)
{
	while (count--)
		*cell++ = ' ';
}

void lcdterm_screen_init(struct lcdterm_screen *screen, const struct lcdterm_layout *layout)
{
	int row;

	memset(screen, 0, sizeof(*screen));
	screen->layout = layout;
	for (row = 0; row < LCDTERM_MAX_ROWS; row++)
		blank(screen->cell[row], LCDTERM_ROW_MAX);
	lcdterm_screen_set_backlight(screen, LCDTERM_LEVEL_MAX);
	lcdterm_screen_reset(screen);
	screen->cleared = false;
}

/* Call this before a writer's first edit. It erases the boot message, if that still shows. */
void lcdterm_screen_begin_write(struct lcdterm_screen *screen)
{
	if (screen->greeting)
		lcdterm_screen_erase_rows(screen, 0, screen->layout->rows);
	screen->greeting = false;
}

/* Clear the screen and reset its modes. The user glyphs, light and overflow mode are kept. */
void lcdterm_screen_reset(struct lcdterm_screen *screen)
{
	lcdterm_screen_clear(screen);
	screen->saved = screen->at;
	screen->cursor = 0;
	screen->cursor_style = LCDTERM_CURSOR_UNDERLINE;
	screen->display = true;
	screen->two_lines = screen->layout->two_lines;
	screen->tall_font = false;
}

void lcdterm_screen_clear(struct lcdterm_screen *screen)
{
	lcdterm_screen_goto(screen, 0, 0);
	lcdterm_screen_erase_rows(screen, 0, screen->layout->rows);
	screen->shift = 0;
	screen->cleared = true;
}

/* An absolute move refers to the rows as they are seen, so it cancels any pending scroll. */
void lcdterm_screen_goto(struct lcdterm_screen *screen, unsigned int row, unsigned int col)
{
	screen->at = (struct lcdterm_position) { .row = row, .col = col };
	screen->owed_scrolls = 0;
}

/* Go to the start of the next row. On the last row, the scroll is put off until a cell changes. */
void lcdterm_screen_line_feed(struct lcdterm_screen *screen)
{
	unsigned int row = screen->at.row, rows = screen->layout->rows;

	if (row < rows - 1)
		row++;
	else if (screen->owed_scrolls < rows)
		screen->owed_scrolls++;
	screen->at = (struct lcdterm_position) { .row = row };
}

static void move_rows(struct lcdterm_screen *screen, unsigned int top, int up)
{
	unsigned int width = lcdterm_screen_width(screen);
	int i, count = screen->layout->rows - top;

	for (i = 0; i < count; i++) {
		int to = up > 0 ? i : count - 1 - i, from = to + up;

		if (from >= 0 && from < count)
			memcpy(screen->cell[top + to], screen->cell[top + from],
			       width * sizeof(u32));
		else
			blank(screen->cell[top + to], width);
	}
}

/* Carry out the pending scrolls. This must be called before any cell is changed. */
void lcdterm_screen_settle(struct lcdterm_screen *screen)
{
	if (screen->owed_scrolls)
		move_rows(screen, 0, screen->owed_scrolls);
	screen->owed_scrolls = 0;
}

/* Store @ch at the cursor, which must be left of column @width, and advance the cursor. */
void lcdterm_screen_put(struct lcdterm_screen *screen, u32 ch, unsigned int width)
{
	struct lcdterm_position *at = &screen->at;

	lcdterm_screen_settle(screen);
	screen->cell[at->row][at->col] = ch;
	at->filled = at->col + 1 == width;
	if (!at->filled)
		at->col++;
}

/* Free the links that no cell refers to any more, by mark and sweep. */
static void free_unused_links(struct lcdterm_screen *screen)
{
	unsigned int row, col, number;
	u64 used = 0;

	for (row = 0; row < screen->layout->rows; row++)
		for (col = 0; col < lcdterm_screen_width(screen); col++)
			for (number = lcdterm_cell_link(screen->cell[row][col]); number;
			     number = lcdterm_cell_link(screen->links[number - 1]))
				used |= BIT_ULL(number);
	for (number = 1; number <= LCDTERM_LINKS; number++)
		if (!(used & BIT_ULL(number)))
			screen->links[number - 1] = 0;
}

/* Add @ch to the emoji sequence in @cell. If all links are in use, @ch is dropped. */
void lcdterm_screen_append(struct lcdterm_screen *screen, u32 *cell, u32 ch)
{
	if (lcdterm_tail_append(screen->links, LCDTERM_LINKS, cell, ch))
		return;
	free_unused_links(screen);
	lcdterm_tail_append(screen->links, LCDTERM_LINKS, cell, ch);
}

/* Blank columns @from up to but not including @to, as far as the row goes. */
void lcdterm_screen_erase(struct lcdterm_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to)
{
	to = min(to, lcdterm_screen_width(screen));

	/* A row that has yet to scroll in is blank, so erasing it changes no cell. */
	if (from >= to || row + screen->owed_scrolls >= screen->layout->rows)
		return;
	lcdterm_screen_settle(screen);
	blank(&screen->cell[row][from], to - from);
}

void lcdterm_screen_erase_rows(struct lcdterm_screen *screen, unsigned int from, unsigned int to)
{
	for (; from < to; from++)
		lcdterm_screen_erase(screen, from, 0, LCDTERM_ROW_MAX);
}

/* Move row @top and those below it up by @up rows, or down if @up is negative. It must not be 0. */
void lcdterm_screen_scroll(struct lcdterm_screen *screen, unsigned int top, int up)
{
	lcdterm_screen_settle(screen);
	move_rows(screen, top, up);
}

/* Move the rest of the row, from the cursor on, left by @left cells, or right if it is negative. */
void lcdterm_screen_slide(struct lcdterm_screen *screen, int left)
{
	u32 *cell = &screen->cell[screen->at.row][screen->at.col];
	unsigned int count = lcdterm_screen_width(screen) - screen->at.col;
	unsigned int gap = min_t(unsigned int, abs(left), count), kept = count - gap;

	lcdterm_screen_settle(screen);
	if (left > 0) {
		memmove(cell, cell + gap, kept * sizeof(*cell));
		blank(cell + kept, gap);
	} else {
		memmove(cell + gap, cell, kept * sizeof(*cell));
		blank(cell, gap);
	}
}

/* Returns the screen's width, or more for a marquee row that has text beyond it. */
unsigned int lcdterm_screen_row_length(const struct lcdterm_screen *screen, unsigned int row)
{
	unsigned int len = lcdterm_screen_width(screen);

	while (len > screen->layout->cols && screen->cell[row][len - 1] == ' ')
		len--;
	return len;
}

/* Returns the row in which the cursor shows, which is the last one while a scroll is pending. */
unsigned int lcdterm_screen_cursor_row(const struct lcdterm_screen *screen)
{
	return min(screen->at.row + screen->owed_scrolls, screen->layout->rows - 1);
}

void lcdterm_screen_set_cursor(struct lcdterm_screen *screen, u8 cursor)
{
	screen->cursor = cursor;
	if (cursor)
		screen->cursor_style = cursor;
}

void lcdterm_screen_set_backlight(struct lcdterm_screen *screen, u8 level)
{
	screen->backlight = level;
	if (level)
		screen->backlight_on = level;
}

void lcdterm_screen_set_overflow(struct lcdterm_screen *screen, enum lcdterm_overflow overflow)
{
	unsigned int row, cols = screen->layout->cols;
	struct lcdterm_position *at = &screen->at;

	if (screen->overflow == LCDTERM_MARQUEE && overflow != LCDTERM_MARQUEE) {
		for (row = 0; row < screen->layout->rows; row++)
			blank(&screen->cell[row][cols], LCDTERM_ROW_MAX - cols);
		if (at->col >= cols) {
			at->col = cols - 1;
			at->filled = true;
		}
	}
	screen->overflow = overflow;
}
