/* SPDX-License-Identifier: GPL-2.0 */
/* Checks that the rest of config.txt provides what an overlay needs. */
#ifndef LCDCTL_BASE_H
#define LCDCTL_BASE_H

#include "overlay/overlay.h"

void check_audio(const struct config *config, const struct overlay *overlay);
bool lacks_bus_0(const struct config *config, const struct overlay *overlay);
void check_software_bus(const struct config *config, const struct overlay *overlay);

#endif
