/* SPDX-License-Identifier: GPL-2.0 */
/* The terminal emulator, which turns one stream of bytes into edits of a screen. */
#ifndef LCDTERM_TERMINAL_H
#define LCDTERM_TERMINAL_H

#include "screen/screen.h"
#include "terminal/lcd-escape.h"
#include "terminal/text.h"
#include "terminal/utf8-decoder.h"
#include "terminal/vt-parser.h"

#define LCDTERM_TAB_WIDTH	8

/**
 * struct lcdterm_terminal - the state of one stream of bytes; starts as all zero
 * @decoder: the UTF-8 sequence that is being read
 * @parser: the escape sequence that is being read
 * @command: the "ESC [ L" command that is being read
 * @text: what is remembered of the last character printed
 * @in_command: the next byte belongs to @command
 * @raw: raw mode, in which each printable byte is one of the controller's character codes
 * @refused: the stream began as UTF-16, so every write to it fails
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
