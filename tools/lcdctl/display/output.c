// SPDX-License-Identifier: GPL-2.0
/*
 * Writes to a display, or to a window on it. A command prints its picture to device->out, and
 * device_flush() sends it in one write, so that the glass never shows half of it.
 *
 * An open display has a watch in the event loop, which notices an unbind at once and closes the
 * node, so that the driver can be unloaded. A command that has called device_on_return() outlasts
 * this: its output is dropped while the display is away, and it is asked to redraw when the display
 * is back. Any other command exits with an error.
 */

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "display/output.h"

/* How often to look for a display that is away. */
#define RETRY_S		0.25

/* The driver retries a failed bus at least once a second, so this allows for one retry. */
#define PATIENCE_S	2
#define SYNC_RETRY_S	0.02
#define UNREACHABLE	"%s: the panel is unreachable; see lcdctl doctor"

/* What has been printed since the last flush. A command opens only one display. */
static char *pending;
static size_t pending_len;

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

static void disconnect(struct device *device)
{
	loop_cancel(&device->watch);
	device_close_node(device);
}

static void schedule_retry(struct device *device)
{
	disconnect(device);
	loop_watch_time(&device->watch, device->retry_at);
}

/* With no events asked for, poll() reports only the hang-up that an unbind causes. */
static void watch_for_unbind(struct device *device)
{
	loop_cancel(&device->watch);
	loop_watch_file(&device->watch, device->fd, 0);
}

/* The open node has failed with @error. */
static void lose(struct device *device, int error)
{
	if (!device->redraw)
		errx(EXIT_FAILURE, "%s: %s", device->node.text, cause_of(error));
	schedule_retry(device);
}

static bool reopen(struct device *device)
{
	if (!device_try_node(device, O_RDWR))
		return false;
	return !device->has_window || claim(device);
}

/* Try once to open the node and claim the window again. On success, the command redraws. */
static void reconnect(struct device *device)
{
	device->retry_at = seconds_now() + RETRY_S;
	if (!reopen(device)) {
		if (!device->complained)
			warnx("%s: %s; it will be tried again", device->node.text, cause_of(errno));
		device->complained = true;
		schedule_retry(device);
		return;
	}
	device->complained = false;
	watch_for_unbind(device);
	device->redraw(device->context);
	device_flush(device);
}

static void handle_watch(void *context)
{
	struct device *device = context;

	if (device->fd >= 0)
		lose(device, ENODEV);
	else
		reconnect(device);
}

/*
 * Open the display @name, or the first one for NULL, or exit. The event loop keeps a pointer to
 * @device, so it must not move until device_close().
 */
void device_open(struct device *device, const char *name)
{
	*device = device_find(name);
	device_open_node(device, O_RDWR);
	device->out = open_memstream(&pending, &pending_len);
	if (!device->out)
		err(EXIT_FAILURE, "%s", device->node.text);
	device->watch = (struct watch) { handle_watch, device };
	watch_for_unbind(device);
}

/* Exit if @row, counted from 1, is below the display's last. */
void device_need_row(const struct device *device, unsigned int row)
{
	if (row > device->rows)
		errx(EXIT_USAGE, "%s has no row %u", device->node.text, row);
}

/* Outlast an unbind. When the display is back, @redraw prints the whole picture to device->out. */
void device_on_return(struct device *device, void (*redraw)(void *context), void *context)
{
	device->redraw = redraw;
	device->context = context;
}

/* Write into a window from now on, or exit if none is free. */
void device_enter_window(struct device *device, const struct lcdterm_rectangle *place)
{
	device->has_window = true;
	device->place = *place;
	if (!claim(device) || !device_measure(device))
		errx(EXIT_FAILURE, "%s: %s", device->node.text, cause_of(errno));
}

/*
 * As device_enter_window(), but keep trying if none is free. The command must have called
 * device_on_return(), and is asked to redraw as soon as it has the window.
 */
void device_seek_window(struct device *device, const struct lcdterm_rectangle *place)
{
	device->has_window = true;
	device->place = *place;
	disconnect(device);
	reconnect(device);
}

static void draw_nothing(void *unused)
{
}

/* Write to the base screen from now on. The window closes at the next flush. */
void device_drop_window(struct device *device)
{
	if (device->has_window)
		fputs("\033[=0w", device->out);
	device->has_window = false;
}

/* Give the window up, wait until the glass shows what was beneath it, and close the display. */
void device_leave_window(struct device *device)
{
	device_drop_window(device);
	device->redraw = draw_nothing;
	device_close(device);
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

/* Send what has been printed to device->out. It is dropped if the display is away. */
void device_flush(struct device *device)
{
	size_t done = 0;
	ssize_t len;

	if (fflush(device->out))
		err(EXIT_FAILURE, "%s", device->node.text);
	while (device->fd >= 0 && done < pending_len) {
		len = write(device->fd, pending + done, pending_len - done);
		if (len < 0)
			lose(device, errno);
		else
			done += len;
	}
	rewind(device->out);
}

static bool is_shown(struct device *device)
{
	if (device->fd < 0)
		return false;
	if (!fsync(device->fd))
		return true;
	if (errno != EIO)
		lose(device, errno);
	return false;
}

/*
 * Flush, and wait until the glass shows it all. The driver gets time to recover from a short fault
 * of the bus; if the panel is still unreachable then, this exits.
 */
void device_sync(struct device *device)
{
	double deadline;

	device_flush(device);
	if (is_shown(device))
		return;

	deadline = seconds_now() + PATIENCE_S;
	do {
		if (seconds_now() > deadline)
			errx(EXIT_FAILURE, UNREACHABLE, device->node.text);
		loop_sleep(SYNC_RETRY_S);
	} while (!is_shown(device));
}

/* As device_sync(), but this tries once, only warns, and does not run the event loop. */
void device_try_sync(struct device *device)
{
	device_flush(device);
	if (device->fd >= 0 && fsync(device->fd) && errno == EIO)
		warnx(UNREACHABLE, device->node.text);
}

/* As device_sync(), and then close the display. */
void device_close(struct device *device)
{
	device_sync(device);
	disconnect(device);
	fclose(device->out);
	free(pending);
}
