/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_RULES_H
#define LCDCTL_RULES_H

#include "boot/overlay.h"
#include "chip/layout.h"
#include "font/roms.h"

int overlay_pin(const struct overlay *overlay, int id);
struct lcdterm_geometry overlay_geometry(const struct overlay *overlay);

/* These tell the overlay what they find. */
enum lcdterm_rom overlay_rom(const struct overlay *overlay);
void check_overlay(const struct overlay *overlay);
void check_pair(const struct overlay *earlier, const struct overlay *overlay);

#endif
