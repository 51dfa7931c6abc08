/* SPDX-License-Identifier: GPL-2.0 */
/* Adds the light that has a chip of its own on the display's I2C bus. */
#ifndef LCDTERM_LIGHT_I2C_H
#define LCDTERM_LIGHT_I2C_H

#include "light/light.h"
#include "light/models.h"

struct i2c_adapter;

int devm_lcdterm_i2c_light_add(struct lcdterm_lights *lights, struct i2c_adapter *adapter,
			       const struct lcdterm_light_model *model);
int devm_lcdterm_i2c_light_search(struct lcdterm_lights *lights, struct i2c_adapter *adapter,
				  const struct lcdterm_board *board);

#endif
