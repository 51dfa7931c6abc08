// SPDX-License-Identifier: GPL-2.0
/* Puts characters into cells: one each, but for marks, emoji of several and voiced kana. */

#include "terminal/text.h"

/* Put @ch into the next cell, whatever it is. */
void lcdterm_text_print(struct lcdterm_text *text, struct lcdterm_screen *screen, u32 ch)
{
	unsigned int width = lcdterm_screen_width(screen);
	unsigned int col = lcdterm_screen_next_column(screen);

	text->clipped = false;
	if (col >= width) {
		/* A wrap that was owed when wrapping was turned off still happens. */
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

/* The cell that a mark would go with, or NULL. */
static u32 *last_cell(const struct lcdterm_text *text, struct lcdterm_screen *screen)
{
	unsigned int after = lcdterm_screen_next_column(screen) + text->overstruck;

	if (text->clipped || screen->owed_scrolls || !after || after > lcdterm_screen_width(screen))
		return NULL;
	return &screen->cell[screen->at.row][after - 1];
}

/* A kana without its mark is another word. So it leaves the end of a row that has no room. */
static void print_voicing(struct lcdterm_text *text, struct lcdterm_screen *screen, u32 mark)
{
	u32 *cell = last_cell(text, screen), kana = cell ? *cell : 0;

	if (cell && screen->at.filled && screen->at.col && lcdterm_add_mark(kana, mark) != kana) {
		*cell = ' ';
		lcdterm_text_print(text, screen, kana);
	}
	lcdterm_text_print(text, screen, mark);
}

/* For any character, though lcdterm_text_put() is quicker with some. */
void lcdterm_text_add(struct lcdterm_text *text, struct lcdterm_screen *screen, u32 ch)
{
	u32 *cell, mark;

	if (lcdterm_continues_emoji(&text->last, ch)) {
		/* Another writer may have been here since. */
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
		mark = lcdterm_take_voicing(&ch);
		lcdterm_text_print(text, screen, ch);
		if (mark)
			print_voicing(text, screen, mark);
	}
}
