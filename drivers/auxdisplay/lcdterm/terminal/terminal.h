/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_TERMINAL_H
#define LCDTERM_TERMINAL_H

#include "screen/screen.h"
#include "terminal/lcd-escape.h"
#include "terminal/text.h"
#include "terminal/utf8-decoder.h"
#include "terminal/vt-parser.h"

#define LCDTERM_TAB_WIDTH	8

/**
 * struct lcdterm_terminal - one writer's place in its stream; starts as all zero
 * @decoder: the character under way
 * @parser: the sequence under way
 * @command: the "ESC [ L" command under way
 * @text: the last character
 * @in_command: bytes go to @command
 * @raw: each byte is a ROM code
 * @refused: the stream is UTF-16
 */
struct lcdterm_terminal {
	struct lcdterm_decoder decoder;
	struct lcdterm_parser parser;
	struct lcdterm_lcd_escape command;
	struct lcdterm_text text;
	bool in_command;
	bool raw;
	bool refused;
};

int lcdterm_terminal_check(struct lcdterm_terminal *term, const u8 *bytes, size_t len);
bool lcdterm_terminal_run(struct lcdterm_terminal *term, struct lcdterm_screen *screen,
			  const u8 **bytes, const u8 *end);
int lcdterm_terminal_write(struct lcdterm_terminal *term, struct lcdterm_screen *screen,
			   const u8 *bytes, size_t len);
bool lcdterm_terminal_close(struct lcdterm_terminal *term, struct lcdterm_screen *screen);

#endif
