/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LCD_ESCAPE_H
#define LCDTERM_LCD_ESCAPE_H

#include "screen/screen.h"

/* Mainline gives up on a sequence after this many bytes, not counting ESC. */
#define LCDTERM_ESCAPE_MAX	24

/**
 * struct lcdterm_command - one of mainline's "ESC [ L" commands, being read
 * @len: bytes read after "ESC [ L"; set it to 0 to start a new command
 * @text: those bytes
 */
struct lcdterm_command {
	u8 len;
	u8 text[LCDTERM_ESCAPE_MAX - 2];
};

/**
 * enum lcdterm_command_status - the state of a command after one more byte
 * @LCDTERM_COMMAND_DONE: it is over
 * @LCDTERM_COMMAND_MORE: it goes on
 * @LCDTERM_COMMAND_UNKNOWN: no command starts with this byte
 */
enum lcdterm_command_status {
	LCDTERM_COMMAND_DONE,
	LCDTERM_COMMAND_MORE,
	LCDTERM_COMMAND_UNKNOWN,
};

/* Mainline's column, which is the row's width once text has filled the row. */
static inline unsigned int lcdterm_command_column(const struct lcdterm_screen *screen)
{
	return screen->at.col + screen->at.filled;
}

static inline void lcdterm_command_set_column(struct lcdterm_screen *screen, unsigned int col)
{
	screen->at.col = col;
	screen->at.filled = false;
}

enum lcdterm_command_status lcdterm_command_feed(struct lcdterm_command *command,
						 struct lcdterm_screen *screen, u8 byte);

#endif
