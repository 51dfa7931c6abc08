/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LAMP_H
#define LCDTERM_LAMP_H

#include "chip/boards.h"

struct device;
struct i2c_client;

/**
 * struct lcdterm_lamp - a backlight with an I2C chip of its own
 * @dev: the display's device
 * @chip: the kind of chip, or NULL if there is none
 * @client: the chip
 * @glow: what it is to give
 * @wanted: @glow has been set
 * @awake: the chip has been set up, and has not failed since
 * @failing: the log says that it has failed
 *
 * Its faults are no faults of the display, so they are only logged. The functions may sleep.
 */
struct lcdterm_lamp {
	struct device *dev;
	const struct lcdterm_lamp_chip *chip;
	struct i2c_client *client;
	struct lcdterm_glow glow;
	bool wanted;
	bool awake;
	bool failing;
};

void devm_lcdterm_lamp_find(struct lcdterm_lamp *lamp, struct i2c_client *display,
			    const struct lcdterm_board *board);
void lcdterm_lamp_set(struct lcdterm_lamp *lamp, const struct lcdterm_glow *glow);
void lcdterm_lamp_refresh(struct lcdterm_lamp *lamp);

#endif
