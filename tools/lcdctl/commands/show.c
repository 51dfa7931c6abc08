// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: the screen, drawn in the terminal. */

#include <unistd.h>

#include "commands/commands.h"
#include "display/device.h"
#include "text/reader.h"

#define WATCH_US	100000

static void read_screen(const struct device *device, struct line *row)
{
	struct reader reader = { device_fopen(device, "r"), device->node.text, .unit = 1 };
	unsigned int at = 0;
	u32 ch;

	while (at < device->rows && reader_next(&reader, &ch)) {
		if (ch == '\n')
			at++;
		else
			line_add(&row[at], ch, LCDTERM_ROW_MAX);
	}
	reader_close(&reader);
}

int run_show(const struct request *request)
{
	struct device device = device_find(request->device);
	struct line shown[LCDTERM_MAX_ROWS];
	bool first;

	for (first = true; first || request->watch; first = false) {
		struct line now[LCDTERM_MAX_ROWS] = { };

		if (!first)
			usleep(WATCH_US);
		read_screen(&device, now);
		if (!first && !memcmp(now, shown, sizeof(now)))
			continue;
		if (!first && isatty(STDOUT_FILENO))
			printf("\033[%uA\033[J", device.rows + 2);
		draw_panel(now, device.rows, device.cols);
		if (fflush(stdout))
			break;
		memcpy(shown, now, sizeof(now));
	}
	return EXIT_SUCCESS;
}
