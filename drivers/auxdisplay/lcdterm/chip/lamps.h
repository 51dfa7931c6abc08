/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LAMPS_H
#define LCDTERM_LAMPS_H

#include "chip/registers.h"

enum lcdterm_primary { LCDTERM_RED, LCDTERM_GREEN, LCDTERM_BLUE, LCDTERM_PRIMARIES };

/**
 * struct lcdterm_glow - what a backlight is to give
 * @level: its brightness, in percent
 * @color: each primary's share, 0 to 255; white for a light that has no colours
 */
struct lcdterm_glow {
	u8 level;
	u8 color[LCDTERM_PRIMARIES];
};

/**
 * struct lcdterm_lamp_chip - an LED driver chip, as a board uses it
 * @address: where it is
 * @led_driver: its name to the kernel's own driver, if Raspberry Pi's kernel has one
 * @has_color: its channels are red, green and blue
 * @set_up: wakes it, and does not make a lit one blink
 * @wake_us: how long it then needs before it takes a level
 * @max: the level of a channel at its brightest
 * @level: each channel's register
 * @gate: the register that is written last, or 0
 * @on: the bits there that turn each channel on
 */
struct lcdterm_lamp_chip {
	u8 address;
	const char *led_driver;
	bool has_color;
	struct lcdterm_writes set_up;
	u16 wake_us;
	u8 max;
	u8 level[LCDTERM_PRIMARIES];
	u8 gate;
	u8 on[LCDTERM_PRIMARIES];
};

extern const struct lcdterm_lamp_chip lcdterm_pca9633_60, lcdterm_pca9633_62, lcdterm_sgm31323;
extern const struct lcdterm_lamp_chip lcdterm_dfrobot_rgb, lcdterm_sn3193_one, lcdterm_sn3193_three;

u8 lcdterm_glow_dimmed(const struct lcdterm_glow *glow, enum lcdterm_primary primary, u8 max);
bool lcdterm_glow_switched(const struct lcdterm_glow *glow, enum lcdterm_primary primary);
struct lcdterm_writes lcdterm_lamp_writes(const struct lcdterm_lamp_chip *chip,
					  const struct lcdterm_glow *glow);

#endif
