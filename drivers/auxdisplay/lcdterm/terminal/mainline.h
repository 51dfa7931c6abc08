/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_MAINLINE_H
#define LCDTERM_MAINLINE_H

#include "terminal/lcd-escape.h"

/**
 * struct lcdterm_charlcd - the place in the stream to /dev/lcd; starts as all zero
 * @state: private
 * @len: bytes since the ESC of the sequence under way
 * @command: the "ESC [ L" command under way
 */
struct lcdterm_charlcd {
	u8 state;
	u8 len;
	struct lcdterm_command command;
};

void lcdterm_charlcd_write(struct lcdterm_charlcd *lcd, struct lcdterm_screen *screen,
			   const u8 *bytes, size_t len);

#endif
