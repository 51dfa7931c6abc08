/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_TERMINAL_H
#define LCDTERM_TERMINAL_H

#include "command.h"
#include "parser.h"
#include "screen.h"

/**
 * struct lcdterm_terminal - one writer's place in its stream; starts as all zero
 * @parser: the sequence under way
 * @command: the "ESC [ L" command under way
 * @in_command: bytes go to @command
 */
struct lcdterm_terminal {
	struct lcdterm_parser parser;
	struct lcdterm_command command;
	bool in_command;
};

int lcdterm_terminal_write(struct lcdterm_terminal *term, struct lcdterm_screen *screen,
			   const u8 *bytes, size_t len);
void lcdterm_terminal_close(struct lcdterm_terminal *term, struct lcdterm_screen *screen);

#endif
