/* SPDX-License-Identifier: GPL-2.0 */
/* Says what the driver makes of an overlay's parameters. */
#ifndef LCDCTL_MEANING_H
#define LCDCTL_MEANING_H

#include "board/boards.h"
#include "font/roms.h"
#include "light/models.h"
#include "overlay/overlay.h"

/* Whether it is the lcdterm-i2c overlay, whatever kind of board it describes. */
static inline bool is_backpack(const struct overlay *overlay)
{
	return overlay->taker == ON_BACKPACK;
}

/* Whether a wire's parameter gives a pin of an expander, and not a GPIO. */
static inline bool is_on_expander(const struct overlay *overlay, int id)
{
	return is_backpack(overlay) && id < PINS;
}

bool overlay_has_pins(const struct overlay *overlay);
const struct lcdterm_board *overlay_board(const struct overlay *overlay);
long long overlay_address(const struct overlay *overlay);
const char *overlay_bus(const struct overlay *overlay);
int overlay_header_bus(const struct overlay *overlay);
bool on_one_bus(const struct overlay *one, const struct overlay *other);
bool are_one_display(const struct overlay *one, const struct overlay *other);
struct lcdterm_controller overlay_controller(const struct overlay *overlay);
enum lcdterm_rom overlay_rom(const struct overlay *overlay);
const struct lcdterm_light_model *overlay_light(const struct overlay *overlay);
int overlay_pin(const struct overlay *overlay, int id);
int overlay_gpio(const struct overlay *overlay, int id);
struct lcdterm_geometry overlay_geometry(const struct overlay *overlay);

#endif
