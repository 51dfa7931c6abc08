// SPDX-License-Identifier: GPL-2.0
/*
 * Puts printable characters into cells, and deals with the end of a row.
 *
 * Most characters take one cell. A combining mark merges into the cell before it, and so does
 * the rest of an emoji sequence. A voiced kana takes two cells, one for the plain kana and one
 * for the voicing mark, as in half-width katakana. So does ℃, as °C.
 */

#include "terminal/text.h"

/* Give @ch a cell of its own. At the end of a row, the screen's overflow mode decides where. */
void lcdterm_text_print(struct lcdterm_text *text, struct lcdterm_screen *screen, u32 ch)
{
	unsigned int width = lcdterm_screen_width(screen);
	unsigned int col = lcdterm_screen_next_column(screen);

	text->clipped = false;
	if (col >= width) {
		/* A wrap that was pending when wrapping was turned off still happens. */
		if (screen->overflow == LCDTERM_WRAP ||
		    (screen->overflow == LCDTERM_OVERSTRIKE && screen->at.filled)) {
			lcdterm_screen_line_feed(screen);
			col = 0;
		} else if (screen->overflow == LCDTERM_OVERSTRIKE) {
			col = width - 1;
		} else {
			text->clipped = true;
			return;
		}
	}
	screen->at.col = col;
	lcdterm_screen_put(screen, ch, width);
	text->overstruck = screen->at.filled && screen->overflow == LCDTERM_OVERSTRIKE;
	if (text->overstruck)
		screen->at.filled = false;
}

/* Returns the cell of the last character printed, to which a mark would attach, or NULL. */
static u32 *last_cell(const struct lcdterm_text *text, struct lcdterm_screen *screen)
{
	unsigned int after = lcdterm_screen_next_column(screen) + text->overstruck;

	if (text->clipped || screen->owed_scrolls || !after || after > lcdterm_screen_width(screen))
		return NULL;
	return &screen->cell[screen->at.row][after - 1];
}

/*
 * Print a voicing mark. A kana that is parted from its mark reads as a different syllable, so
 * if the kana has filled its row, it moves to wherever the mark goes.
 */
static void print_voicing(struct lcdterm_text *text, struct lcdterm_screen *screen, u32 mark)
{
	u32 *cell = last_cell(text, screen), kana = cell ? *cell : 0;

	if (cell && screen->at.filled && screen->at.col && lcdterm_add_mark(kana, mark) != kana) {
		*cell = ' ';
		lcdterm_text_print(text, screen, kana);
	}
	lcdterm_text_print(text, screen, mark);
}

/* Print any character. lcdterm_text_put() does the same, with a fast path for common ones. */
void lcdterm_text_add(struct lcdterm_text *text, struct lcdterm_screen *screen, u32 ch)
{
	u32 *cell, second;

	if (lcdterm_continues_emoji(&text->last, ch)) {
		/* Another writer may have changed the cell since, so check what it holds. */
		cell = last_cell(text, screen);
		if (cell && lcdterm_may_start_emoji(lcdterm_cell_character(*cell)))
			lcdterm_screen_append(screen, cell, ch);
	} else if (lcdterm_is_zero_width(ch)) {
		cell = last_cell(text, screen);
		if (cell)
			*cell = lcdterm_add_mark(*cell, ch);
	} else if (lcdterm_is_voicing_mark(ch)) {
		print_voicing(text, screen, ch);
	} else {
		second = lcdterm_take_second_cell(&ch);
		lcdterm_text_print(text, screen, ch);
		if (lcdterm_is_voicing_mark(second))
			print_voicing(text, screen, second);
		else if (second)
			lcdterm_text_print(text, screen, second);
	}
}
