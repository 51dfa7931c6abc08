/* SPDX-License-Identifier: GPL-2.0 */
/* Draws on a display or in a window, and reconnects after an unbind. */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "display/device.h"

void device_open(struct device *device, const char *name);
const char *device_title(const struct device *device);
void device_need_row(const struct device *device, unsigned int row);
void device_on_return(struct device *device, void (*redraw)(void *context), void *context);
void device_on_end(struct device *device, void (*ended)(void *context), void *context);
void device_plan_window(struct device *device, const struct lcdterm_rectangle *place);
void device_enter_window(struct device *device, const struct lcdterm_rectangle *place);
void device_seek_window(struct device *device, const struct lcdterm_rectangle *place);
void device_drop_window(struct device *device);
void device_leave_window(struct device *device);
void device_detach(const struct device *device);
void device_define_glyph(struct device *device, unsigned int slot, const u8 *dots);
void device_flush(struct device *device);
void device_sync(struct device *device);
void device_try_sync(struct device *device);
void device_abandon(struct device *device);
void device_close(struct device *device);

#endif
