// SPDX-License-Identifier: GPL-2.0
/*
 * The "ESC [ L" commands of mainline's charlcd driver, which both /dev/lcd and /dev/lcdN
 * accept. A command is either one letter, or a cursor move or glyph definition that ends with a
 * semicolon. The commands only edit the screen in memory, but the panel ends up showing what it
 * would under mainline's driver.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "terminal/lcd-escape.h"

#define COORDINATE_LIMIT	60000

static void set_cursor_bit(struct lcdterm_screen *screen, u8 bit, bool on)
{
	lcdterm_screen_set_cursor(screen, on ? screen->cursor | bit : screen->cursor & ~bit);
}

static void shift_display(struct lcdterm_screen *screen, int left)
{
	screen->shift = (screen->shift + LCDTERM_DDRAM_SIZE + left) % LCDTERM_DDRAM_SIZE;
}

static bool run_letter(struct lcdterm_screen *screen, u8 letter)
{
	unsigned int col = lcdterm_screen_next_column(screen);
	/* A window has no light of its own. */
	struct lcdterm_screen *lit = screen->base ?: screen;

	switch (letter) {
	case 'D':
	case 'd':
		screen->display = letter == 'D';
		break;
	case 'C':
	case 'c':
		set_cursor_bit(screen, LCDTERM_CURSOR_UNDERLINE, letter == 'C');
		break;
	case 'B':
	case 'b':
		set_cursor_bit(screen, LCDTERM_CURSOR_BLOCK, letter == 'B');
		break;
	case '+':
	case '-':
		lcdterm_screen_set_backlight(lit, letter == '+' ? lit->backlight_on : 0);
		break;
	case '*':
		lit->flashed = true;
		break;
	case 'F':
	case 'f':
		screen->tall_font = letter == 'F';
		break;
	case 'N':
	case 'n':
		screen->two_lines = letter == 'N';
		break;
	case 'l':
		if (col)
			lcdterm_screen_set_column(screen, col - 1);
		break;
	case 'r':
		if (col < screen->layout->cols)
			lcdterm_screen_set_column(screen, col + 1);
		break;
	case 'L':
	case 'R':
		shift_display(screen, letter == 'L' ? 1 : -1);
		break;
	case 'k':
		lcdterm_screen_erase(screen, screen->at.row, col, LCDTERM_ROW_MAX);
		lcdterm_screen_set_column(screen, col);
		break;
	case 'I':
		/* Mainline's driver leaves both cursors on and the light off. */
		lcdterm_screen_reset(screen);
		lcdterm_screen_set_cursor(screen, LCDTERM_CURSOR_UNDERLINE | LCDTERM_CURSOR_BLOCK);
		lcdterm_screen_set_backlight(lit, 0);
		break;
	default:
		return false;
	}
	return true;
}

/*
 * Move the cursor. @text is any sequence of "x" or "y", each followed by a number, and ends
 * with a semicolon. If any part is malformed, the whole command is ignored.
 */
static void run_move(struct lcdterm_screen *screen, const u8 *text)
{
	unsigned int col = lcdterm_screen_next_column(screen);
	unsigned int row = lcdterm_screen_cursor_row(screen);

	while (*text != ';') {
		unsigned int *coordinate = *text == 'x' ? &col : &row;

		if ((*text != 'x' && *text != 'y') || !isdigit(text[1]))
			return;
		*coordinate = 0;
		for (text++; isdigit(*text); text++)
			*coordinate = min_t(u32, *coordinate * 10 + *text - '0', COORDINATE_LIMIT);
	}
	lcdterm_screen_goto(screen, row % screen->layout->rows, col);
}

/*
 * Define a user glyph. @text is the glyph's number, then two hex digits for each row, and ends
 * with a semicolon. Rows that are left out keep their dots.
 */
static void run_glyph(struct lcdterm_screen *screen, const u8 *text)
{
	unsigned int slot = *text++ - '0', digits = 0, dots = 0;

	if (slot >= LCDTERM_SLOTS)
		return;

	for (; *text != ';' && digits < 2 * LCDTERM_GLYPH_ROWS; text++) {
		if (!isxdigit(*text))
			continue;
		dots = dots << 4 | (isdigit(*text) ? *text - '0' : tolower(*text) - 'a' + 10);
		if (digits % 2)
			screen->glyph[slot][digits / 2] = dots & LCDTERM_GLYPH_MASK;
		digits++;
	}
	screen->defined |= BIT(slot);
	lcdterm_screen_set_column(screen, lcdterm_screen_next_column(screen));
}

/* Add @byte to @command, and run the command on @screen if that completes it. */
enum lcdterm_lcd_escape_status lcdterm_lcd_escape_feed(struct lcdterm_lcd_escape *command,
						       struct lcdterm_screen *screen, u8 byte)
{
	if (!command->len && byte != 'x' && byte != 'y' && byte != 'G')
		return run_letter(screen, byte) ? LCDTERM_LCD_ESCAPE_DONE :
						  LCDTERM_LCD_ESCAPE_UNKNOWN;

	command->text[command->len++] = byte;
	if (byte != ';')
		return command->len < sizeof(command->text) ? LCDTERM_LCD_ESCAPE_MORE :
							      LCDTERM_LCD_ESCAPE_DONE;

	if (command->text[0] == 'G')
		run_glyph(screen, command->text + 1);
	else
		run_move(screen, command->text);
	return LCDTERM_LCD_ESCAPE_DONE;
}
