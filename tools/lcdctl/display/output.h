/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "display/device.h"
#include "text/line.h"

struct device device_open(const struct request *request, unsigned int rows);
void device_enter_window(struct device *device, const struct lcdterm_rectangle *place);
void device_seek_window(struct device *device, const struct lcdterm_rectangle *place);
int device_leave_window(struct device *device);
void device_put_row(struct device *device, unsigned int row, const struct line *line,
		    enum align align);
void device_define_glyph(struct device *device, unsigned int slot, const u8 *dots);
void device_flush(struct device *device);
void device_sync(struct device *device);
int device_close(struct device *device);

void device_lose(struct device *device, int error);
void device_recover(struct device *device);

#endif
