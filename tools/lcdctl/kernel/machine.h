/* SPDX-License-Identifier: GPL-2.0 */
/* The driver, running in this process on a virtual panel. This header has no kernel types. */
#ifndef LCDCTL_MACHINE_H
#define LCDCTL_MACHINE_H

#include "common/files.h"
#include "light/models.h"
#include "paint/snapshot.h"

/**
 * struct hardware - what the driver's probe would find, beside the device's properties
 * @device: the device's folder in sysfs, which has those properties
 * @controller: its controller, with the number of those and the width of the bus
 * @on_lines: the CPU's own GPIO lines drive it
 * @has_light: it has a backlight
 * @has_color: that is red, green and blue
 * @can_dim: that can be dimmed
 */
struct hardware {
	struct string device;
	struct lcdterm_controller controller;
	bool on_lines, has_light, has_color, can_dim;
};

void machine_start(const struct hardware *hardware, void (*changed)(void));
void machine_sync(void);
void tty_catch_up(void);

const struct panel *machine_panel(void);
const struct lcdterm_snapshot *machine_snapshot(void);
unsigned long machine_changes(void);
bool machine_is_dark(void);
bool machine_has_window_of(pid_t pid);

#endif
