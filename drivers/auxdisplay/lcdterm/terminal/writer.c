// SPDX-License-Identifier: GPL-2.0
/* Leads a stream to the base screen or to its window, as the stream itself asks. */

#include <linux/errno.h>

#include "terminal/writer.h"

/* Act on "ESC [ = ROW ; COL ; ROWS ; COLS w" or "ESC [ = ! w", which the parser still holds. */
static int claim(struct lcdterm_writer *writer, struct lcdterm_screen *base)
{
	const struct lcdterm_parser *parser = &writer->terminal.parser;
	struct lcdterm_rectangle place = {
		.row = (parser->param[0] ?: 1) - 1,
		.col = (parser->param[1] ?: 1) - 1,
		.rows = parser->param[2],
		.cols = parser->param[3],
	};

	if (writer->confined)
		return 0;
	if (parser->intermediate) {
		writer->confined = lcdterm_window_is_open(writer->window);
		return 0;
	}
	if (parser->nr_params == 1 && !parser->param[0]) {
		lcdterm_window_close(writer->window);
		return 0;
	}
	if (!writer->window)
		writer->window = writer->new_window(writer);
	return writer->window ? lcdterm_window_open(writer->window, base, &place) : -ENOMEM;
}

/**
 * lcdterm_writer_write() - take more of the stream
 * @writer: the writer
 * @base: the display's base screen
 * @bytes: the bytes
 * @len: how many
 *
 * Return: 0; -EILSEQ with nothing changed if the stream is UTF-16; or -ENOSPC or
 * -ENOMEM if it cannot have a window, and then the bytes meant for that are dropped.
 */
int lcdterm_writer_write(struct lcdterm_writer *writer, struct lcdterm_screen *base,
			 const u8 *bytes, size_t len)
{
	int err = lcdterm_terminal_check(&writer->terminal, bytes, len);
	const u8 *end = bytes + len;

	while (!err && bytes < end)
		if (lcdterm_terminal_run(&writer->terminal, lcdterm_writer_screen(writer, base),
					 &bytes, end))
			err = claim(writer, base);
	return err;
}

/* End the stream, and its window with it. Returns whether that changed anything. */
bool lcdterm_writer_close(struct lcdterm_writer *writer, struct lcdterm_screen *base)
{
	if (!lcdterm_window_is_open(writer->window))
		return lcdterm_terminal_close(&writer->terminal, base);
	lcdterm_window_close(writer->window);
	return true;
}
