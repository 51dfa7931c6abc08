/* SPDX-License-Identifier: GPL-2.0 */
/* What sysfs says about the platform or I2C device that a display belongs to. */
#ifndef LCDCTL_PARENT_H
#define LCDCTL_PARENT_H

#include "board/boards.h"
#include "chip/panels.h"
#include "common/common.h"
#include "common/files.h"

const struct lcdterm_board *board_of(const char *device);
const struct lcdterm_panel *panel_of(const char *device);
bool is_on_i2c(const char *device, unsigned int *number, unsigned int *address);
unsigned int read_cells(const char *owner, const char *property, u32 *cell, size_t room);
struct string find_provider(const char *pattern, u32 phandle);

#endif
