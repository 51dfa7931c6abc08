/* SPDX-License-Identifier: GPL-2.0 */
/* Opens the screen that a command draws on, or a field of it, and puts rows there. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "display/output.h"
#include "text/line.h"

/* The columns that a command is to keep to, counted from 1. A member is 0 if it was not given. */
struct field {
	unsigned int col, cols;
};

void field_open(struct device *device, const char *name, const struct field *field);
void field_sync(struct device *device);
void field_close(struct device *device);
struct lcdterm_rectangle field_on_glass(const struct device *device,
					const struct lcdterm_rectangle *rectangle);

void device_clear(struct device *device);
void device_put_row(struct device *device, unsigned int row, const struct line *line,
		    enum align align);

#endif
