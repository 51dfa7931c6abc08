/* SPDX-License-Identifier: GPL-2.0 */
/* A stream of bytes that writes either to the base screen or to a window of its own. */
#ifndef LCDTERM_WRITER_H
#define LCDTERM_WRITER_H

#include "screen/stack.h"
#include "terminal/terminal.h"

/**
 * struct lcdterm_writer - a stream that may open a window
 * @terminal: the state of the stream; starts as all zero
 * @new_window: called when the stream first opens a window; returns zeroed memory, or NULL
 * @clock: gives the time at which a window opens
 * @traits: those of the next window that the stream opens
 * @window: the memory from @new_window, which the owner must free after lcdterm_writer_close()
 * @confined: the stream has given up its right to move or close that window
 */
struct lcdterm_writer {
	struct lcdterm_terminal terminal;
	struct lcdterm_window *(*new_window)(struct lcdterm_writer *writer);
	u64 (*clock)(void);
	struct lcdterm_traits traits;
	struct lcdterm_window *window;
	bool confined;
};

/* Returns the screen that the writer's text goes to at the moment. */
static inline struct lcdterm_screen *lcdterm_writer_screen(const struct lcdterm_writer *writer,
							   struct lcdterm_screen *base)
{
	return lcdterm_window_is_open(writer->window) ? &writer->window->screen : base;
}

static inline bool lcdterm_writer_is_dismissed(const struct lcdterm_writer *writer)
{
	return writer->window && writer->window->dismissed;
}

int lcdterm_writer_write(struct lcdterm_writer *writer, struct lcdterm_screen *base,
			 const u8 *bytes, size_t len);
bool lcdterm_writer_close(struct lcdterm_writer *writer, struct lcdterm_screen *base);

#endif
