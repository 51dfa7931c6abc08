/* SPDX-License-Identifier: GPL-2.0 */
/* Decides which other pop-ups a new one replaces. */
#ifndef LCDCTL_POPUPS_H
#define LCDCTL_POPUPS_H

#include "display/device.h"

bool popups_make_room(const struct device *device);
void popups_tidy(const struct device *device);

#endif
