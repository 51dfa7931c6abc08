/* SPDX-License-Identifier: GPL-2.0 */
/* Describes a simulated display in the tree, as a Pi would in /sys and /dev. */
#ifndef LCDCTL_DESCRIBE_H
#define LCDCTL_DESCRIBE_H

#include "kernel/machine.h"
#include "overlay/wiring.h"

struct hardware describe_display(const struct wiring *wiring, unsigned int bus);

#endif
