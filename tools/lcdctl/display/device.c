// SPDX-License-Identifier: GPL-2.0
/* Finds a display, and writes to it. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display/device.h"

/* The size is 0x0 if there is no display at @sysfs. */
struct device device_at(const char *sysfs)
{
	struct device device = { format("/dev/%s", basename(sysfs)), format("%s", sysfs) };

	if (sscanf(read_text(sysfs, "geometry").text, "%ux%u", &device.cols, &device.rows) != 2)
		device.cols = 0;
	return device;
}

static struct string first_display(void)
{
	glob_t paths = find_paths(DISPLAY_PATHS);
	struct string sysfs;

	if (!paths.gl_pathc)
		errx(EXIT_FAILURE, "there is no display; lcdctl doctor says why");
	sysfs = format("%s", paths.gl_pathv[0]);
	globfree(&paths);
	return sysfs;
}

static struct string named_display(const char *name)
{
	if (strchr(name, '/'))
		return format("/sys/class/misc/%s", link_name(*name == '/' ? "" : ".", name).text);
	return format("/sys/class/misc/%s%s", isdigit(*name) ? "lcd" : "", name);
}

struct device device_find(const char *name)
{
	struct device device = device_at((name ? named_display(name) : first_display()).text);

	if (!device.cols || fnmatch(DISPLAY_PATHS, device.sysfs.text, 0))
		errx(EXIT_FAILURE, "%s is not a display; see lcdctl list",
		     name ?: device.node.text);
	return device;
}

static void cannot_open(const struct device *device)
{
	errx(EXIT_FAILURE, "%s: %s; see lcdctl doctor", device->node.text, strerror(errno));
}

FILE *device_fopen(const struct device *device, const char *mode)
{
	FILE *file = fopen(device->node.text, mode);

	if (!file)
		cannot_open(device);
	return file;
}

static bool open_for_writing(struct device *device)
{
	static char buffer[2 * BUFSIZ];

	/* "w" would create a file if the node has just gone. */
	device->out = fopen(device->node.text, "r+e");
	return device->out && !setvbuf(device->out, buffer, _IOFBF, sizeof(buffer));
}

/* Open the display that was asked for, to write @rows rows at the row that was asked for. */
struct device device_open(const struct request *request, unsigned int rows)
{
	struct device device = device_find(request->device);
	unsigned int last = (request->row ?: 1) + rows - 1;

	if (last > device.rows)
		errx(EXIT_USAGE, "%s has no row %u", device.node.text, last);
	if (!open_for_writing(&device))
		cannot_open(&device);
	return device;
}

/* Write into a window from now on. It opens the node if need be. Returns NULL, or why not. */
const char *device_claim(struct device *device, const struct lcdterm_rectangle *place)
{
	struct winsize size;

	if (!device->out && !open_for_writing(device))
		return strerror(errno);
	if (dprintf(fileno(device->out), "\033[=%u;%u;%u;%uw", place->row + 1, place->col + 1,
		    place->rows, place->cols) < 0 || ioctl(fileno(device->out), TIOCGWINSZ, &size))
		return errno == ENOSPC ? "all 16 windows are in use" : strerror(errno);
	device->rows = size.ws_row;
	device->cols = size.ws_col;
	return NULL;
}

/* The same, or exit. */
void device_enter_window(struct device *device, const struct lcdterm_rectangle *place)
{
	const char *cause = device_claim(device, place);

	if (cause)
		errx(EXIT_FAILURE, "%s: %s", device->node.text, cause);
}

/* As device_close(), but it waits until the glass shows what was beneath. */
int device_leave_window(struct device *device)
{
	fputs("\033[=0w", device->out);
	return device_close(device);
}

/* Write a sysfs attribute. Returns 0 or an errno. */
int device_store(const struct device *device, const char *attribute, const char *value)
{
	int fd = open(format("%s/%s", device->sysfs.text, attribute).text, O_WRONLY);
	int error = fd < 0 || dprintf(fd, "%s\n", value) < 0 ? errno : 0;

	if (fd >= 0)
		close(fd);
	return error;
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
	if (fflush(device->out))
		err(EXIT_FAILURE, "%s", device->node.text);
}

/* Wait until the glass shows it all. */
void device_sync(struct device *device)
{
	device_flush(device);
	if (fsync(fileno(device->out)))
		errx(EXIT_FAILURE, "%s: the panel is unreachable; see lcdctl doctor",
		     device->node.text);
}

/* That, and close. Returns the exit code. */
int device_close(struct device *device)
{
	device_sync(device);
	fclose(device->out);
	return EXIT_SUCCESS;
}
