/* SPDX-License-Identifier: GPL-2.0 */
/* The "ESC [ L" commands of mainline's charlcd driver, read a byte at a time. */
#ifndef LCDTERM_LCD_ESCAPE_H
#define LCDTERM_LCD_ESCAPE_H

#include "screen/screen.h"

/* Mainline gives up on a sequence after this many bytes, not counting ESC. */
#define LCDTERM_ESCAPE_MAX	24

/**
 * struct lcdterm_lcd_escape - an "ESC [ L" command that is being read
 * @len: bytes read after "ESC [ L"; set it to 0 to start a new command
 * @text: those bytes
 */
struct lcdterm_lcd_escape {
	u8 len;
	u8 text[LCDTERM_ESCAPE_MAX - 2];
};

/**
 * enum lcdterm_lcd_escape_status - the state of a command after one more byte
 * @LCDTERM_LCD_ESCAPE_DONE: the command has ended, or was abandoned as too long
 * @LCDTERM_LCD_ESCAPE_MORE: the command needs more bytes
 * @LCDTERM_LCD_ESCAPE_UNKNOWN: no command starts with this byte
 */
enum lcdterm_lcd_escape_status {
	LCDTERM_LCD_ESCAPE_DONE,
	LCDTERM_LCD_ESCAPE_MORE,
	LCDTERM_LCD_ESCAPE_UNKNOWN,
};

enum lcdterm_lcd_escape_status lcdterm_lcd_escape_feed(struct lcdterm_lcd_escape *command,
						       struct lcdterm_screen *screen, u8 byte);

#endif
