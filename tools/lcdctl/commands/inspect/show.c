// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl show draws a display's screen in the terminal, once or whenever it changes. It never
 * writes to the display. It has the node open only while it reads, so the driver can be unloaded
 * while it watches.
 */

#include <fcntl.h>
#include <unistd.h>

#include "cli/groups.h"
#include "common/loop.h"
#include "display/device.h"
#include "terminal/utf8-decoder.h"

/* The driver does not report changes of the screen, so --watch reads it this often. */
#define WATCH_S		0.1

#define ROW_BYTES	(LCDTERM_ROW_MAX * LCDTERM_CELL_MAX * LCDTERM_UTF8_MAX + 1)

struct viewer {
	struct device device;
	/* The picture that the terminal has. */
	struct line shown[LCDTERM_MAX_ROWS];
	unsigned int shown_rows;
	struct watch timer;
};

static struct {
	const char *device;
	bool watch;
} options;

static const struct option_spec own_options[] = {
	{ "watch", NULL, "keep running, and draw the screen whenever it changes", .shortest = "w",
	  .flag = &options.watch },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_options(list, own_options);
}

/* Read the open node, and close it. Returns false, with errno set, if the display has gone. */
static bool read_screen(struct device *device, struct line *row)
{
	static char text[LCDTERM_MAX_ROWS * ROW_BYTES];
	ssize_t len = device_measure(device) ? read(device->fd, text, sizeof(text)) : -1;
	struct reader reader;
	unsigned int at = 0;
	u32 ch;

	device_close_node(device);
	if (len < 0)
		return false;

	reader = reader_of_bytes(text, len, device->node.text);
	memset(row, 0, LCDTERM_MAX_ROWS * sizeof(*row));
	while (at < device->rows && reader_next(&reader, &ch)) {
		if (ch == '\n')
			at++;
		else
			line_add(&row[at], ch, LCDTERM_ROW_MAX);
	}
	reader_close(&reader);
	return true;
}

static void draw(struct viewer *viewer)
{
	viewer->shown_rows = viewer->device.rows;
	draw_panel(viewer->shown, viewer->device.rows, viewer->device.cols);
	/* main() reports the error. */
	if (options.watch && fflush(stdout))
		loop_quit();
}

/* While the display is away, the last picture stays. */
static void look_again(void *context)
{
	struct line now[LCDTERM_MAX_ROWS];
	struct viewer *viewer = context;

	loop_watch_time(&viewer->timer, seconds_now() + WATCH_S);
	if (!device_try_node(&viewer->device, O_RDONLY))
		return;
	if (!read_screen(&viewer->device, now))
		return;
	if (!memcmp(now, viewer->shown, sizeof(now)))
		return;

	/* Erase the last picture, with the two lines of its border. */
	if (isatty(STDOUT_FILENO))
		printf("\033[%uA\033[J", viewer->shown_rows + 2);
	memcpy(viewer->shown, now, sizeof(now));
	draw(viewer);
}

static int run(const struct operands *operands)
{
	struct viewer viewer = {
		.device = device_find(options.device),
		.timer = { look_again, &viewer },
	};

	device_open_node(&viewer.device, O_RDONLY);
	if (!read_screen(&viewer.device, viewer.shown))
		err(EXIT_FAILURE, "%s", viewer.device.node.text);
	draw(&viewer);
	if (options.watch) {
		loop_watch_time(&viewer.timer, seconds_now() + WATCH_S);
		loop_run();
	}
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.usage = "[--watch]",
	.summary = "draw the screen in the terminal",
	.declare_options = declare_options,
	.run = run,
};
