/* SPDX-License-Identifier: GPL-2.0 */
/* Adds the light that is on spare pins of the panel's own I2C expander. */
#ifndef LCDTERM_LIGHT_EXPANDER_H
#define LCDTERM_LIGHT_EXPANDER_H

#include "bus/expander.h"
#include "light/light.h"
#include "light/models.h"

int devm_lcdterm_expander_light_add(struct lcdterm_lights *lights, struct lcdterm_expander *exp,
				    const struct lcdterm_light_model *model,
				    const struct lcdterm_light_state *first);

#endif
