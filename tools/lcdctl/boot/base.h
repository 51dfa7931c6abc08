/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BASE_H
#define LCDCTL_BASE_H

#include "boot/overlay.h"

#define BUS_0_LINE	"dtparam=i2c_vc=on"

void check_audio(const struct config *config, const struct overlay *overlay);
bool lacks_bus_0(const struct config *config, const struct overlay *overlay);

#endif
