/* SPDX-License-Identifier: GPL-2.0 */
/* Finds a display, reaches its sysfs attributes, and opens its node. */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include "common/common.h"
#include "common/files.h"
#include "common/loop.h"
#include "screen/window.h"

#define DISPLAY_CLASS	"/sys/class/misc"
#define DISPLAY_NAMES	"lcd[0-9]*"
#define DISPLAY_PATHS	DISPLAY_CLASS "/" DISPLAY_NAMES

/* A display, as lcdctl knows it. The members from @out on belong to output.c. */
struct device {
	/* The paths of its node and of its folder in sysfs. A container may have only the node. */
	struct string node, sysfs;
	/* The folder in sysfs was there when the display was looked up. */
	bool has_attributes;
	/* What the user called it, or NULL. */
	const char *name;
	/* Its size, or that of the window that has been claimed. */
	unsigned int cols, rows;
	/* The open node. It is -1 before it is opened, and while the display is away. */
	int fd;

	/* What is printed to this stream is sent to the display by device_flush(), in one write. */
	FILE *out;
	/* The window that it has, which is claimed again when the display comes back. */
	bool has_window;
	struct lcdterm_rectangle place;
	/* As given to device_on_return(). */
	void (*redraw)(void *context);
	void *context;
	/* It watches the open node for an unbind, or else the time for the next try to open it. */
	struct watch watch;
	/* While the display is away: the time of that try, and whether the user has been told. */
	double retry_at;
	bool complained;
};

struct device device_at(const char *sysfs);
struct device device_find(const char *name);
void device_need_attributes(const struct device *device);
int device_store(const struct device *device, const char *attribute, const char *value);

bool device_try_node(struct device *device, int flags);
void device_open_node(struct device *device, int flags);
bool device_measure(struct device *device);
void device_close_node(struct device *device);
int device_open_keys(const struct device *device);

#endif
