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
/* It names the display for a command that is given none. */
#define DEVICE_VARIABLE	"LCDTERM_DEVICE"

/* The lcdctl run, or the page, that a command runs in and draws in. */
struct nest {
	enum { NEST_NONE, NEST_RUN, NEST_PAGE } kind;
	/* Its display. */
	const char *node;
	/* For run: its process, and the time that orders its window among the others. */
	pid_t pid;
	u64 began_ns;
	/* Where the command's picture goes. */
	int fd;
};

/* The time that puts a scrolling text directly above the window of @nest, or the base screen. */
static inline u64 nest_scroller_time(const struct nest *nest)
{
	return nest->began_ns + 1;
}

/* A display, as lcdctl knows it. The members from @out on belong to output.c and field.c. */
struct device {
	/* The paths of its node and of its folder in sysfs. A container may have only the node. */
	struct string node, sysfs;
	/* The folder in sysfs was there when the display was looked up. */
	bool has_attributes;
	/* What the user called it, or NULL. */
	const char *name;
	/* Its size, or that of the window or the field that the command draws in. */
	unsigned int cols, rows;
	/* The open node. It is -1 before it is opened, and while the display is away. */
	int fd;

	/* What is printed to this stream is sent to the display by device_flush(), in one write. */
	FILE *out;
	char *pending;
	size_t pending_len;
	struct nest nest;
	/* The command keeps to the @cols columns after the first @left. */
	bool in_field;
	unsigned int left;
	/* A bit for each row that it has put. */
	unsigned int rows_put;
	/* The window that it has, which is claimed again when the display comes back. */
	bool has_window;
	struct lcdterm_rectangle place;
	/* That window opens with the next flush. */
	bool planned;
	/* The window's traits, which the command may set before the window opens. */
	struct lcdterm_traits traits;
	/* If set, it is called when all windows are in use. It returns whether to try again. */
	bool (*make_room)(const struct device *device);
	/* As given to device_on_return(). */
	void (*redraw)(void *context);
	void *context;
	/* As given to device_on_end(). */
	void (*ended)(void *context);
	void *end_context;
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

#endif
