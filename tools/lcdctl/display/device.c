// SPDX-License-Identifier: GPL-2.0
/*
 * Finds a display's node and its sysfs attributes, and opens the node. Each of the two can be used
 * where the other is missing. Nothing here writes to the node, and a file or a device that is not a
 * display is refused.
 */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <linux/major.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display/device.h"

/* The kernel keeps these minor numbers for devices such as /dev/watchdog and /dev/lcd. */
#define FIRST_FIXED_MINOR	128
#define LAST_FIXED_MINOR	255

/* Describe the display whose folder is @sysfs, without opening it. */
struct device device_at(const char *sysfs)
{
	struct device device = {
		.node = format("/dev/%s", basename(sysfs)),
		.sysfs = format("%s", sysfs),
		.fd = -1,
	};
	struct string geometry = read_text(sysfs, "geometry");

	if (sscanf(geometry.text, "%ux%u", &device.cols, &device.rows) == 2)
		device.has_attributes = !fnmatch(DISPLAY_PATHS, sysfs, 0);
	return device;
}

/* Returns the kernel's name for a misc device, whatever its node is called, or "" if unknown. */
static struct string kernel_name(const struct stat *node)
{
	struct string number = format("%3u ", minor(node->st_rdev)), line;

	line = find_line("/proc", "misc", format("%s*", number.text).text);
	return *line.text ? format("%s", line.text + strlen(number.text)) : line;
}

/* Rule out other devices without opening them. An open starts a watchdog, or resets an Arduino. */
static bool may_be_display(const struct stat *node)
{
	unsigned int number = minor(node->st_rdev);
	struct string name;

	if (!S_ISCHR(node->st_mode) || major(node->st_rdev) != MISC_MAJOR)
		return false;
	if (number >= FIRST_FIXED_MINOR && number <= LAST_FIXED_MINOR)
		return false;
	name = kernel_name(node);
	return !*name.text || !fnmatch(DISPLAY_NAMES, name.text, 0);
}

static struct string first_display(void)
{
	glob_t paths = find_paths(access(DISPLAY_CLASS, F_OK) ? "/dev/" DISPLAY_NAMES :
							       DISPLAY_PATHS);
	struct string node;

	if (!paths.gl_pathc)
		errx(EXIT_FAILURE, "there is no display; lcdctl doctor says why");
	node = format("/dev/%s", basename(paths.gl_pathv[0]));
	globfree(&paths);
	return node;
}

/* Returns an absolute path, because a command may open it again from another folder. */
static struct string named_display(const char *name)
{
	struct string folder = { };

	if (!strchr(name, '/'))
		return format("/dev/%s%s", isdigit(*name) ? "lcd" : "", name);
	if (starts_with(name, "/sys/"))
		return format("/dev/%s", link_name("", name).text);
	if (*name == '/' || !getcwd(folder.text, sizeof(folder.text)))
		return format("%s", name);
	return format("%s/%s", folder.text, name);
}

/* A container may know a display by another name than the kernel does. */
static struct string sysfs_of(const char *node)
{
	struct string name = { };
	struct stat status;

	if (!stat(node, &status) && may_be_display(&status))
		name = kernel_name(&status);
	if (!*name.text)
		name = link_name("", node);
	return format(DISPLAY_CLASS "/%s", *name.text ? name.text : basename(node));
}

/* Work out the paths of the display @name, or of the default for NULL. They need not exist. */
struct device device_find(const char *name)
{
	const char *preferred = getenv(DEVICE_VARIABLE);
	struct device device;
	struct string node;

	if (!name && preferred && *preferred)
		name = preferred;
	node = name ? named_display(name) : first_display();
	device = device_at(sysfs_of(node.text).text);
	device.node = node;
	device.name = name;
	return device;
}

static void refuse(const struct device *device)
{
	errx(EXIT_FAILURE, "%s is not a display; see lcdctl %s", device->name ?: device->node.text,
	     device->has_attributes ? "doctor" : "list");
}

/* Exit unless the display's attributes are there. */
void device_need_attributes(const struct device *device)
{
	if (access(DISPLAY_CLASS, F_OK))
		errx(EXIT_FAILURE, "attributes need /sys, which is not mounted");
	if (!device->has_attributes)
		refuse(device);
}

/* Write a sysfs attribute. Returns 0 or an errno. */
int device_store(const struct device *device, const char *attribute, const char *value)
{
	return write_text(device->sysfs.text, attribute, value);
}

static bool ask_size(const struct device *device, struct winsize *size)
{
	*size = (struct winsize) { };
	if (ioctl(device->fd, TIOCGWINSZ, size))
		return false;
	errno = ENOTTY;
	return size->ws_col && size->ws_row && size->ws_row <= LCDTERM_MAX_ROWS;
}

/* Open the node, or return false with errno set. ENOTTY means that it is not a display's. */
bool device_try_node(struct device *device, int flags)
{
	struct winsize size;
	struct stat status;

	if (stat(device->node.text, &status))
		return false;
	if (!may_be_display(&status)) {
		errno = ENOTTY;
		return false;
	}
	device->fd = open(device->node.text, flags | O_CLOEXEC);
	if (device->fd < 0)
		return false;
	/* No other misc device has rows and columns. */
	if (ask_size(device, &size))
		return true;
	device_close_node(device);
	return false;
}

/* Take the size from the open node. Returns false, with errno, if the display has gone. */
bool device_measure(struct device *device)
{
	struct winsize size;

	if (!ask_size(device, &size))
		return false;
	device->rows = size.ws_row;
	device->cols = size.ws_col;
	return true;
}

/* Open the node and take its size, or exit. */
void device_open_node(struct device *device, int flags)
{
	if (device_try_node(device, flags) && device_measure(device))
		return;
	if (errno == ENOTTY || (errno == ENOENT && !device->has_attributes))
		refuse(device);
	errx(EXIT_FAILURE, "%s: %s; see lcdctl doctor", device->node.text, strerror(errno));
}

/* Close the node if it is open. This leaves errno as it is. */
void device_close_node(struct device *device)
{
	int error = errno;

	if (device->fd >= 0)
		close(device->fd);
	device->fd = -1;
	errno = error;
}
