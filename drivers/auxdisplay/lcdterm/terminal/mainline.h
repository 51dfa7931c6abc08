/* SPDX-License-Identifier: GPL-2.0 */
/* The interpreter for /dev/lcd, which behaves as mainline's charlcd driver does. */
#ifndef LCDTERM_MAINLINE_H
#define LCDTERM_MAINLINE_H

#include "terminal/lcd-escape.h"

/**
 * struct lcdterm_mainline - the parser's state for /dev/lcd; starts as all zero
 * @state: an enum state, which is private to mainline.c
 * @len: bytes since the ESC of the current sequence
 * @command: the "ESC [ L" command that is being read
 */
struct lcdterm_mainline {
	u8 state;
	u8 len;
	struct lcdterm_lcd_escape command;
};

void lcdterm_mainline_write(struct lcdterm_mainline *lcd, struct lcdterm_screen *screen,
			    const u8 *bytes, size_t len);

#endif
