// SPDX-License-Identifier: GPL-2.0
/*
 * Interprets the bytes written to /dev/lcd as mainline's charlcd driver does, so that programs
 * written for that driver work unchanged. Each printable byte is one of the controller's own
 * character codes. Long rows are cut off, and nothing scrolls.
 */

#include "terminal/mainline.h"
#include "terminal/vt-parser.h"

/*
 * The states from AFTER_ESC to BRACKET_L say how much of an escape sequence has arrived.
 * SWALLOW discards an unknown sequence, up to a newline or the length limit.
 */
enum state { TEXT, AFTER_ESC, BRACKET, BRACKET_2, BRACKET_3, BRACKET_L, SWALLOW };

static void print(struct lcdterm_screen *screen, u8 code)
{
	if (lcdterm_screen_next_column(screen) < screen->layout->cols)
		lcdterm_screen_put(screen, LCDTERM_RAW + code, screen->layout->cols);
}

/*
 * Mainline's backspace moves left, prints a space and moves left again. Past the end of the row
 * the space is not printed, so the cursor ends up two columns to the left.
 */
static void backspace(struct lcdterm_screen *screen)
{
	unsigned int col = max_t(int, lcdterm_screen_next_column(screen) - 1, 0);

	if (col < screen->layout->cols)
		lcdterm_screen_erase(screen, screen->at.row, col, col + 1);
	else
		col--;
	lcdterm_screen_set_column(screen, col);
}

static void new_line(struct lcdterm_screen *screen)
{
	lcdterm_screen_erase(screen, screen->at.row, lcdterm_screen_next_column(screen),
			     LCDTERM_ROW_MAX);
	lcdterm_screen_goto(screen, (screen->at.row + 1) % screen->layout->rows, 0);
}

/* Many terminals are cleared by going home and then erasing to the end. */
static void erase_to_end(struct lcdterm_screen *screen)
{
	unsigned int row = screen->at.row, col = lcdterm_screen_next_column(screen);

	lcdterm_screen_erase(screen, row, col, LCDTERM_ROW_MAX);
	lcdterm_screen_erase_rows(screen, row + 1, screen->layout->rows);
	screen->cleared |= !row && !col;
}

static enum state run_text(struct lcdterm_screen *screen, u8 byte)
{
	switch (byte) {
	case LCDTERM_ESC:
		return AFTER_ESC;
	case '\b':
		backspace(screen);
		break;
	case '\f':
		lcdterm_screen_clear(screen);
		break;
	case '\n':
		new_line(screen);
		break;
	case '\r':
		lcdterm_screen_set_column(screen, 0);
		break;
	default:
		print(screen, byte == '\t' ? ' ' : byte);
		break;
	}
	return TEXT;
}

static enum state run_escape(struct lcdterm_mainline *lcd, struct lcdterm_screen *screen, u8 byte)
{
	static const enum state after_command[] = {
		[LCDTERM_LCD_ESCAPE_DONE] = TEXT,
		[LCDTERM_LCD_ESCAPE_MORE] = BRACKET_L,
		[LCDTERM_LCD_ESCAPE_UNKNOWN] = SWALLOW,
	};

	if (lcd->state == BRACKET_L)
		return after_command[lcdterm_lcd_escape_feed(&lcd->command, screen, byte)];
	if (lcd->state == AFTER_ESC && byte == '[')
		return BRACKET;
	if (lcd->state == BRACKET && byte == '2')
		return BRACKET_2;
	/* clear(1) erases a terminal's scrollback with ESC[3J or ESC[3;J. A panel has none. */
	if ((lcd->state == BRACKET && byte == '3') || (lcd->state == BRACKET_3 && byte == ';'))
		return BRACKET_3;
	if (lcd->state == BRACKET && byte == 'L') {
		lcd->command.len = 0;
		return BRACKET_L;
	}

	if (lcd->state == BRACKET && byte == 'H')
		lcdterm_screen_goto(screen, 0, 0);
	else if (lcd->state == BRACKET && byte == 'J')
		erase_to_end(screen);
	else if (lcd->state == BRACKET_2 && byte == 'J')
		lcdterm_screen_clear(screen);
	else if (lcd->state != BRACKET_3 || byte != 'J')
		return SWALLOW;
	return TEXT;
}

void lcdterm_mainline_write(struct lcdterm_mainline *lcd, struct lcdterm_screen *screen,
			    const u8 *bytes, size_t len)
{
	lcdterm_screen_begin_write(screen);

	for (; len; len--, bytes++) {
		if (lcd->state == TEXT || *bytes == '\n') {
			lcd->state = run_text(screen, *bytes);
			lcd->len = 0;
		} else {
			lcd->state = run_escape(lcd, screen, *bytes);
			if (++lcd->len == LCDTERM_ESCAPE_MAX)
				lcd->state = TEXT;
		}
	}
}
