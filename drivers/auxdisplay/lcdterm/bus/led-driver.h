/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LED_DRIVER_H
#define LCDTERM_LED_DRIVER_H

#include <linux/i2c.h>

#include "chip/lamps.h"

struct i2c_client *devm_lcdterm_led_driver_add(struct device *dev, struct i2c_adapter *adapter,
					       const struct lcdterm_lamp_chip *chip);
int lcdterm_led_driver_set(struct i2c_client *client, const struct lcdterm_writes *levels);

#endif
