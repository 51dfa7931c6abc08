// SPDX-License-Identifier: GPL-2.0
/*
 * Writes to a display, or to a window on it. A command prints its picture to device->out, and
 * device_flush() sends it in one write, so that the glass never shows half of it.
 *
 * An open display has a watch in the event loop, which notices an unbind at once and closes the
 * node, so that the driver can be unloaded. A command that has called device_on_return() outlasts
 * this: its output is dropped while the display is away, and it is asked to redraw when the display
 * is back. One that has called device_on_end() is told. Any other command exits with an error.
 */

#include <errno.h>
#include <fcntl.h>
#include <sys/uio.h>
#include <unistd.h>

#include "common/process.h"
#include "display/output.h"
#include "display/stack.h"
#include "text/spelling.h"

/* How often to look for a display that is away. */
#define RETRY_S		0.25

/* The driver retries a failed bus at least once a second, so this allows for one retry. */
#define PATIENCE_S	2
#define SYNC_RETRY_S	0.02
#define UNREACHABLE	"%s: the panel is unreachable; see lcdctl doctor"

static const char *cause_of(int error)
{
	if (error == ENOSPC)
		return "all 16 windows are in use";
	return strerror(error == ENOTTY || error == ENOENT ? ENODEV : error);
}

/* Open the window, with the first @len bytes of its picture. Returns as write() does for those. */
static ssize_t claim(const struct device *device, size_t len)
{
	const struct lcdterm_rectangle *place = &device->place;
	struct string escape = format("\033[=%u;%u;%u;%uw", place->row + 1, place->col + 1,
				      place->rows, place->cols);
	struct iovec parts[] = { { escape.text, strlen(escape.text) }, { device->pending, len } };
	ssize_t done;

	stack_set_traits(device);
	done = writev(device->fd, parts, ARRAY_SIZE(parts));
	return done < 0 ? done : done - parts[0].iov_len;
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

/* Apart from a dismissal, poll() then reports only the hang-up that an unbind causes. */
static void watch_for_unbind(struct device *device)
{
	loop_cancel(&device->watch);
	loop_watch_file(&device->watch, device->fd, POLLPRI);
}

/* The open node has failed with @error, which is ECANCELED if its window has been dismissed. */
static void lose(struct device *device, int error)
{
	if (device->ended && (error == ECANCELED || !device->redraw)) {
		disconnect(device);
		device->ended(device->end_context);
	} else if (device->redraw) {
		schedule_retry(device);
	} else {
		errx(EXIT_FAILURE, "%s: %s", device->node.text, cause_of(error));
	}
}

static bool reopen(struct device *device)
{
	if (!device_try_node(device, O_RDWR))
		return false;
	return !device->has_window || claim(device, 0) >= 0;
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
	struct pollfd node = { device->fd, POLLPRI };

	if (device->fd < 0)
		reconnect(device);
	else if (poll(&node, 1, 0) > 0)
		lose(device, node.revents & POLLHUP ? ENODEV : ECANCELED);
}

/*
 * Open the display @name, or the default for NULL, or exit. The event loop keeps a pointer to
 * @device, so it must not move until device_close().
 */
void device_open(struct device *device, const char *name)
{
	*device = device_find(name);
	device_open_node(device, O_RDWR);
	spelling_for_display(device->sysfs.text);
	device->out = open_memstream(&device->pending, &device->pending_len);
	if (!device->out)
		err(EXIT_FAILURE, "%s", device->node.text);
	device->watch = (struct watch) { handle_watch, device };
	watch_for_unbind(device);
}

/* What a message calls the screen that the command draws on. */
const char *device_title(const struct device *device)
{
	return device->nest.kind == NEST_RUN ? "the window" : device->node.text;
}

/* Exit if @row, counted from 1, is below the screen's last. */
void device_need_row(const struct device *device, unsigned int row)
{
	if (row > device->rows)
		errx(EXIT_USAGE, "%s has no row %u", device_title(device), row);
}

/* Outlast an unbind. When the display is back, @redraw prints the whole picture to device->out. */
void device_on_return(struct device *device, void (*redraw)(void *context), void *context)
{
	device->redraw = redraw;
	device->context = context;
}

/* Call @ended when the window is dismissed, or at an unbind that the command does not outlast. */
void device_on_end(struct device *device, void (*ended)(void *context), void *context)
{
	device->ended = ended;
	device->end_context = context;
}

/* Its time keeps a window in its place in the stack when it is claimed again after an unbind. */
static void note_window(struct device *device, const struct lcdterm_rectangle *place)
{
	device->has_window = true;
	device->place = *place;
	if (!device->traits.began_ns)
		device->traits.began_ns = nanoseconds_now();
}

/*
 * Write into a window from now on. It opens with the next flush, so that it never shows blank. That
 * exits if no window is free. The size is clamped to the glass, as the driver will clamp it.
 */
void device_plan_window(struct device *device, const struct lcdterm_rectangle *place)
{
	note_window(device, place);
	device->planned = true;
	device->rows -= min(place->row, device->rows - 1);
	device->cols -= min(place->col, device->cols - 1);
	device->rows = min(place->rows ?: device->rows, device->rows);
	device->cols = min(place->cols ?: device->cols, device->cols);
}

/* Open a blank window now, or exit if none is free. */
void device_enter_window(struct device *device, const struct lcdterm_rectangle *place)
{
	device_plan_window(device, place);
	device_flush(device);
}

/*
 * As device_enter_window(), but keep trying if none is free. The command must have called
 * device_on_return(), and is asked to redraw as soon as it has the window.
 */
void device_seek_window(struct device *device, const struct lcdterm_rectangle *place)
{
	note_window(device, place);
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

/* Go on in a background process. The old one ends once the new one is the window's owner. */
void device_detach(const struct device *device)
{
	int caller = detach();

	stack_set_traits(device);
	close(caller);
}

void device_define_glyph(struct device *device, unsigned int slot, const u8 *dots)
{
	unsigned int row;

	fprintf(device->out, "\033[LG%u", slot);
	for (row = 0; row < LCDTERM_GLYPH_ROWS; row++)
		fprintf(device->out, "%02x", dots[row]);
	fputc(';', device->out);
}

/* Returns how much of the picture has gone out with the window. */
static size_t open_planned_window(struct device *device)
{
	ssize_t done;

	device->planned = false;
	while ((done = claim(device, device->pending_len)) < 0) {
		int error = errno;

		if (error != ENOSPC || !device->make_room || !device->make_room(device))
			errx(EXIT_FAILURE, "%s: %s", device->node.text, cause_of(error));
	}
	return done;
}

/* Send what has been printed to device->out. It is dropped if the display is away. */
void device_flush(struct device *device)
{
	size_t done = 0;
	int error = 0;
	ssize_t len;

	if (fflush(device->out))
		err(EXIT_FAILURE, "%s", device->node.text);
	if (device->planned)
		done = open_planned_window(device);
	while (device->fd >= 0 && done < device->pending_len) {
		len = write(device->nest.kind ? device->nest.fd : device->fd,
			    device->pending + done, device->pending_len - done);
		if (len < 0)
			break;
		done += len;
	}
	if (device->fd >= 0 && done < device->pending_len) {
		if (device->nest.kind)
			err(EXIT_FAILURE, "%s", device_title(device));
		error = errno;
	}
	rewind(device->out);
	/* This comes last, because the command may abandon the display when it is told. */
	if (error)
		lose(device, error);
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

/* Close the display at once. What has not been flushed is dropped. */
void device_abandon(struct device *device)
{
	disconnect(device);
	fclose(device->out);
	free(device->pending);
}

/* As device_sync(), and then close the display. */
void device_close(struct device *device)
{
	device_sync(device);
	device_abandon(device);
}
