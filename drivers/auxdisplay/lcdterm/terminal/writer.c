// SPDX-License-Identifier: GPL-2.0
/*
 * Directs the text of one open /dev/lcdN file to the base screen or to the file's own window,
 * and carries out the window escapes that switch between the two. A file has at most one
 * window, which closes when the file does.
 */

#include <linux/errno.h>

#include "terminal/writer.h"

/*
 * Carry out the window escape that the parser has just read.
 * "ESC [ = ROW ; COL ; ROWS ; COLS w" opens or replaces the window, "ESC [ = 0 w" closes it,
 * and "ESC [ = ! w" confines the stream to it for good.
 */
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
	if (!writer->window)
		return -ENOMEM;
	writer->window->traits = writer->traits;
	if (!writer->traits.began_ns)
		writer->window->traits.began_ns = writer->clock();
	return lcdterm_window_open(writer->window, base, &place);
}

/**
 * lcdterm_writer_write() - process the next bytes of a stream
 * @writer: the writer
 * @base: the display's base screen
 * @bytes: the bytes
 * @len: how many
 *
 * Return: 0 on success. -EILSEQ if the stream is UTF-16, in which case the screen is unchanged.
 * -ENOSPC or -ENOMEM if a window cannot be opened, in which case the bytes after that escape
 * are dropped. -ECANCELED if its window has been dismissed, so that the text that was meant for
 * that never lands on the base screen.
 */
int lcdterm_writer_write(struct lcdterm_writer *writer, struct lcdterm_screen *base,
			 const u8 *bytes, size_t len)
{
	int err = lcdterm_terminal_check(&writer->terminal, bytes, len);
	const u8 *end = bytes + len;

	if (lcdterm_writer_is_dismissed(writer))
		return -ECANCELED;
	while (!err && bytes < end)
		if (lcdterm_terminal_run(&writer->terminal, lcdterm_writer_screen(writer, base),
					 &bytes, end))
			err = claim(writer, base);
	return err;
}

/* End the stream and close its window. Returns whether that changed what is to be shown. */
bool lcdterm_writer_close(struct lcdterm_writer *writer, struct lcdterm_screen *base)
{
	if (lcdterm_writer_is_dismissed(writer))
		return false;
	if (!lcdterm_window_is_open(writer->window))
		return lcdterm_terminal_close(&writer->terminal, base);
	lcdterm_window_close(writer->window);
	return true;
}
