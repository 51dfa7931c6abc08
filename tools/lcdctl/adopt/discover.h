/* SPDX-License-Identifier: GPL-2.0 */
/* Finds out how a real display is wired. */
#ifndef LCDCTL_DISCOVER_H
#define LCDCTL_DISCOVER_H

#include "display/device.h"
#include "virtual/schematic.h"

struct schematic discover_schematic(const struct device *device);

#endif
