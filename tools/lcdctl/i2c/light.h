/* SPDX-License-Identifier: GPL-2.0 */
/* Finds and lights the backlight of a board that has an I2C chip for it, without the driver. */
#ifndef LCDCTL_LIGHT_H
#define LCDCTL_LIGHT_H

#include "i2c/adapter.h"
#include "light/models.h"

const struct lcdterm_light_model *light_search(const struct adapter *adapter,
					       const struct lcdterm_board *board, bool may_write);
int light_show(const struct adapter *adapter, const struct lcdterm_light_chip *chip,
	       const struct lcdterm_light_state *state);

#endif
