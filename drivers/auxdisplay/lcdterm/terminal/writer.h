/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_WRITER_H
#define LCDTERM_WRITER_H

#include "screen/window.h"
#include "terminal/terminal.h"

/**
 * struct lcdterm_writer - a stream that may claim a window
 * @terminal: its place in the stream; starts as all zero
 * @new_window: called at its first claim, for zeroed memory or NULL
 * @window: that memory, for the owner to free after lcdterm_writer_close()
 * @confined: the stream has given up its right to move or close that window
 */
struct lcdterm_writer {
	struct lcdterm_terminal terminal;
	struct lcdterm_window *(*new_window)(struct lcdterm_writer *writer);
	struct lcdterm_window *window;
	bool confined;
};

/* The screen that its text goes to now. */
static inline struct lcdterm_screen *lcdterm_writer_screen(const struct lcdterm_writer *writer,
							   struct lcdterm_screen *base)
{
	return lcdterm_window_is_open(writer->window) ? &writer->window->screen : base;
}

int lcdterm_writer_write(struct lcdterm_writer *writer, struct lcdterm_screen *base,
			 const u8 *bytes, size_t len);
bool lcdterm_writer_close(struct lcdterm_writer *writer, struct lcdterm_screen *base);

#endif
