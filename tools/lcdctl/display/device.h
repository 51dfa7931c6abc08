/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include "common/files.h"
#include "screen/window.h"
#include "text/line.h"

#define DISPLAY_PATHS	"/sys/class/misc/lcd[0-9]*"

/* A display of the driver's. */
struct device {
	struct string node, sysfs;
	/* Its size, or that of the window that has been claimed. */
	unsigned int cols, rows;
	/* Once it is open: what is printed here is written as a whole by device_flush(). */
	FILE *out;
};

struct device device_at(const char *sysfs);
struct device device_find(const char *name);
FILE *device_fopen(const struct device *device, const char *mode);

struct device device_open(const struct request *request, unsigned int rows);
const char *device_claim(struct device *device, const struct lcdterm_rectangle *place);
void device_enter_window(struct device *device, const struct lcdterm_rectangle *place);
int device_leave_window(struct device *device);
int device_store(const struct device *device, const char *attribute, const char *value);
void device_put_row(struct device *device, unsigned int row, const struct line *line,
		    enum align align);
void device_define_glyph(struct device *device, unsigned int slot, const u8 *dots);
void device_flush(struct device *device);
void device_sync(struct device *device);
int device_close(struct device *device);

#endif
