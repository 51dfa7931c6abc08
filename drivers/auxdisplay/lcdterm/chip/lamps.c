// SPDX-License-Identifier: GPL-2.0
/* The chips that drive backlights, and what each must be told for a colour. */

#include <linux/kernel.h>

#include "chip/lamps.h"

/* Awake, with open drains. The gate puts each output under its own PWM. */
#define PCA9633								\
	.led_driver = "pca9633", .has_color = true,			\
	.set_up = { 2, { { 0x00, 0x00 }, { 0x01, 0x00 } } }, .wake_us = 500, \
	.max = 255, .level = { 0x04, 0x03, 0x02 },			\
	.gate = 0x08, .on = { 0x20, 0x08, 0x02 }

const struct lcdterm_lamp_chip lcdterm_pca9633_60 = { 0x60, PCA9633 };
const struct lcdterm_lamp_chip lcdterm_pca9633_62 = { 0x62, PCA9633 };

/*
 * The set-up keeps it on whatever the bus does. By default it shuts down when SDA stays low,
 * as that does through the empty rows of a glyph.
 *
 * A level is a current, from an eighth of a milliampere to 24. So only the gate makes it dark.
 */
const struct lcdterm_lamp_chip lcdterm_sgm31323 = {
	.address = 0x30,
	.has_color = true,
	.set_up = { 1, { { 0x00, 0x18 } } },
	.max = 191,
	.level = { 0x06, 0x07, 0x08 },
	.gate = 0x04,
	.on = { 0x01, 0x04, 0x10 },
};

/* DFRobot does not name it. */
const struct lcdterm_lamp_chip lcdterm_dfrobot_rgb = {
	.address = 0x2d,
	.has_color = true,
	.max = 255,
	.level = { 0x01, 0x02, 0x03 },
};

/*
 * Each set-up is its vendor's, without the reset that would make a lit one blink, and turns
 * all outputs on. Any write to the gate applies the levels.
 */
#define SN3193	.address = 0x6b, .max = 255, .gate = 0x07

/* Waveshare's has one output, at 42 mA. */
const struct lcdterm_lamp_chip lcdterm_sn3193_one = {
	SN3193,
	.set_up = { 4, { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x00 }, { 0x1d, 0x07 } } },
	.level = { 0x04, 0x04, 0x04 },
};

/* DFRobot's has three, at 10 mA. */
const struct lcdterm_lamp_chip lcdterm_sn3193_three = {
	SN3193,
	.set_up = { 5, {
		{ 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 }, { 0x03, 0x04 }, { 0x1d, 0x07 }
	} },
	.level = { 0x06, 0x05, 0x04 },
};

/* A primary's level, from 0 to @max. The faintest light is still on. */
u8 lcdterm_glow_dimmed(const struct lcdterm_glow *glow, enum lcdterm_primary primary, u8 max)
{
	return DIV_ROUND_UP(glow->color[primary] * glow->level * max, 255 * 100);
}

/* Whether a primary that cannot be dimmed is on: if it is over half as strong as the strongest. */
bool lcdterm_glow_switched(const struct lcdterm_glow *glow, enum lcdterm_primary primary)
{
	unsigned int other;

	for (other = 0; other < LCDTERM_PRIMARIES; other++)
		if (2 * glow->color[primary] <= glow->color[other])
			return false;
	return glow->level;
}

/* The writes that make a chip that is set up give @glow. */
struct lcdterm_writes lcdterm_lamp_writes(const struct lcdterm_lamp_chip *chip,
					  const struct lcdterm_glow *glow)
{
	struct lcdterm_writes writes = { LCDTERM_PRIMARIES + !!chip->gate };
	unsigned int i;
	u8 on = 0;

	for (i = 0; i < LCDTERM_PRIMARIES; i++) {
		writes.write[i].reg = chip->level[i];
		writes.write[i].value = lcdterm_glow_dimmed(glow, i, chip->max);
		on |= writes.write[i].value ? chip->on[i] : 0;
	}
	writes.write[i].reg = chip->gate;
	writes.write[i].value = on;
	return writes;
}
