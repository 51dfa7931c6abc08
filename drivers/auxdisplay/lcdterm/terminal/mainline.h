/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_MAINLINE_H
#define LCDTERM_MAINLINE_H

#include "terminal/lcd-escape.h"

/**
 * struct lcdterm_mainline - the place in the stream to /dev/lcd; starts as all zero
 * @state: private
 * @len: bytes since the ESC of the sequence under way
 * @command: the "ESC [ L" command under way
 */
struct lcdterm_mainline {
	u8 state;
	u8 len;
	struct lcdterm_lcd_escape command;
};

void lcdterm_mainline_write(struct lcdterm_mainline *lcd, struct lcdterm_screen *screen,
			    const u8 *bytes, size_t len);

#endif
