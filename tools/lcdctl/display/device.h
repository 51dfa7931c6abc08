/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include "common/common.h"
#include "common/files.h"
#include "screen/window.h"

#define DISPLAY_CLASS	"/sys/class/misc"
#define DISPLAY_NAMES	"lcd[0-9]*"
#define DISPLAY_PATHS	DISPLAY_CLASS "/" DISPLAY_NAMES

/* A display of the driver's. */
struct device {
	/* The folder in sysfs need not exist: a container may have only the node. */
	struct string node, sysfs;
	/* What the user called it, or NULL. */
	const char *name;
	/* Its size, or that of the window that has been claimed. */
	unsigned int cols, rows;
	/* The open node. It is -1 until then, and while the display is away. */
	int fd;
	/* After device_open(): what is printed here is written as a whole by device_flush(). */
	FILE *out;
	/* The window that it has, and claims again when the display comes back. */
	bool has_window;
	struct lcdterm_rectangle place;
	/*
	 * Prints the command's whole picture to @out, for a display that has been unbound and
	 * bound again. A command that leaves this NULL fails when its display goes away.
	 */
	void (*redraw)(void *context);
	void *context;
	/* While the display is away: when to look for it next, and whether the user was told. */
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

#endif
