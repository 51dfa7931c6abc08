// SPDX-License-Identifier: GPL-2.0
/*
 * Writes to a display, or to a window on it. If a command can redraw its picture, it outlasts an
 * unbind: its output is dropped while the display is away, and it redraws when that is back.
 */

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "common/process.h"
#include "display/output.h"

/* How often to look for a display that is away. */
#define RETRY_S		0.25

/* The driver tries a failed bus at least once a second, so this covers a try after a glitch. */
#define PATIENCE_S	2
#define SYNC_RETRY_S	0.02

/* What has been printed since the last flush. A command opens only one display. */
static char *pending;
static size_t pending_len;

/* Open the display that was asked for, to write @rows rows at the row that was asked for. */
struct device device_open(const struct request *request, unsigned int rows)
{
	struct device device = device_find(request->device);
	unsigned int last = (request->row ?: 1) + rows - 1;

	device_open_node(&device, O_RDWR);
	if (last > device.rows)
		errx(EXIT_USAGE, "%s has no row %u", device.node.text, last);
	device.out = open_memstream(&pending, &pending_len);
	if (!device.out)
		err(EXIT_FAILURE, "%s", device.node.text);
	return device;
}

static const char *cause_of(int error)
{
	if (error == ENOSPC)
		return "all 16 windows are in use";
	return strerror(error == ENOTTY || error == ENOENT ? ENODEV : error);
}

static bool claim(const struct device *device)
{
	const struct lcdterm_rectangle *place = &device->place;

	return dprintf(device->fd, "\033[=%u;%u;%u;%uw", place->row + 1, place->col + 1,
		       place->rows, place->cols) > 0;
}

/* The open node has failed with @error. Let go of it, so that the driver can be unloaded. */
void device_lose(struct device *device, int error)
{
	if (!device->redraw)
		errx(EXIT_FAILURE, "%s: %s", device->node.text, cause_of(error));
	device_close_node(device);
}

/* If the display is away and a try is due: open it again, claim the window, and redraw. */
void device_recover(struct device *device)
{
	if (device->fd >= 0 || seconds_now() < device->retry_at)
		return;
	device->retry_at = seconds_now() + RETRY_S;

	if (!device_try_node(device, O_RDWR) || (device->has_window && !claim(device))) {
		if (!device->complained)
			warnx("%s: %s; it will be tried again", device->node.text, cause_of(errno));
		device->complained = true;
		device_close_node(device);
		return;
	}
	device->complained = false;
	device->redraw(device->context);
	device_flush(device);
}

/* Write into a window from now on, or exit if there is none to be had. */
void device_enter_window(struct device *device, const struct lcdterm_rectangle *place)
{
	device->has_window = true;
	device->place = *place;
	if (!claim(device) || !device_measure(device))
		errx(EXIT_FAILURE, "%s: %s", device->node.text, cause_of(errno));
}

/* The same for a command that can wait. It is asked to redraw as soon as it has the window. */
void device_seek_window(struct device *device, const struct lcdterm_rectangle *place)
{
	device->has_window = true;
	device->place = *place;
	device->retry_at = 0;
	device_close_node(device);
	device_recover(device);
}

static void draw_nothing(void *unused)
{
}

/* As device_close(), but it waits until the glass shows what was beneath. */
int device_leave_window(struct device *device)
{
	device->has_window = false;
	device->redraw = draw_nothing;
	fputs("\033[=0w", device->out);
	return device_close(device);
}

/* Replace a row, counted from 1. */
void device_put_row(struct device *device, unsigned int row, const struct line *line,
		    enum align align)
{
	unsigned int spare = device->cols - min(line->len, device->cols);
	unsigned int indent = align == ALIGN_RIGHT ? spare : align == ALIGN_CENTER ? spare / 2 : 0;

	fprintf(device->out, "\033[%u;%uH\033[2K", row, 1 + indent);
	line_write(line, device->out);
}

void device_define_glyph(struct device *device, unsigned int slot, const u8 *dots)
{
	unsigned int row;

	fprintf(device->out, "\033[LG%u", slot);
	for (row = 0; row < LCDTERM_GLYPH_ROWS; row++)
		fprintf(device->out, "%02x", dots[row]);
	fputc(';', device->out);
}

void device_flush(struct device *device)
{
	size_t done = 0;
	ssize_t len;

	if (fflush(device->out))
		err(EXIT_FAILURE, "%s", device->node.text);
	while (device->fd >= 0 && done < pending_len) {
		len = write(device->fd, pending + done, pending_len - done);
		if (len < 0)
			device_lose(device, errno);
		else
			done += len;
	}
	rewind(device->out);
}

static bool is_shown(struct device *device)
{
	device_recover(device);
	if (device->fd < 0)
		return false;
	if (!fsync(device->fd))
		return true;
	if (errno != EIO)
		device_lose(device, errno);
	return false;
}

/* Wait until the glass shows it all. That may take the driver's repair of a short glitch. */
void device_sync(struct device *device)
{
	double deadline;

	device_flush(device);
	if (is_shown(device))
		return;

	deadline = seconds_now() + PATIENCE_S;
	do {
		if (seconds_now() > deadline)
			errx(EXIT_FAILURE, "%s: the panel is unreachable; see lcdctl doctor",
			     device->node.text);
		sleep_for(SYNC_RETRY_S);
	} while (!is_shown(device));
}

/* That, and close. Returns the exit code. */
int device_close(struct device *device)
{
	device_sync(device);
	device_close_node(device);
	fclose(device->out);
	free(pending);
	return EXIT_SUCCESS;
}
