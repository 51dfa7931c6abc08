/* SPDX-License-Identifier: GPL-2.0 */
/* Warns if another line of config.txt takes one of a display's pins. */
#ifndef LCDCTL_PINS_H
#define LCDCTL_PINS_H

#include "overlay/displays.h"

void check_pins(const struct config *config, const struct displays *displays,
		const struct overlay *overlay);

#endif
