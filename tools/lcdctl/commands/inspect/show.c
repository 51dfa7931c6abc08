// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: the screen, drawn in the terminal. */

#include <fcntl.h>
#include <unistd.h>

#include "commands/commands.h"
#include "display/device.h"
#include "text/line.h"
#include "text/reader.h"

#define WATCH_US	100000

#define ROW_BYTES	(LCDTERM_ROW_MAX * LCDTERM_CELL_MAX * LCDTERM_UTF8_MAX + 1)

/* Read the open node, and close it. Returns false, with errno, if the display has gone. */
static bool read_screen(struct device *device, struct line *row)
{
	static char text[LCDTERM_MAX_ROWS * ROW_BYTES];
	struct reader reader = { .name = device->node.text, .unit = 1 };
	ssize_t len = device_measure(device) ? read(device->fd, text, sizeof(text)) : -1;
	unsigned int at = 0;
	u32 ch;

	device_close_node(device);
	if (len < 0)
		return false;
	reader.file = fmemopen(text, len, "r");
	if (!reader.file)
		return false;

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

/* While the display is away, the last picture stays. */
static void watch(struct device *device, struct line *shown)
{
	struct line now[LCDTERM_MAX_ROWS];
	unsigned int rows = device->rows;

	while (!fflush(stdout)) {
		usleep(WATCH_US);
		if (!device_try_node(device, O_RDONLY) || !read_screen(device, now) ||
		    !memcmp(now, shown, sizeof(now)))
			continue;
		if (isatty(STDOUT_FILENO))
			printf("\033[%uA\033[J", rows + 2);
		rows = device->rows;
		draw_panel(now, rows, device->cols);
		memcpy(shown, now, sizeof(now));
	}
}

int run_show(const struct request *request)
{
	struct device device = device_find(request->device);
	struct line shown[LCDTERM_MAX_ROWS];

	device_open_node(&device, O_RDONLY);
	if (!read_screen(&device, shown))
		err(EXIT_FAILURE, "%s", device.node.text);
	draw_panel(shown, device.rows, device.cols);
	if (request->watch)
		watch(&device, shown);
	return EXIT_SUCCESS;
}
