/* SPDX-License-Identifier: GPL-2.0 */
/* Reads which light an I2C board has. */
#ifndef LCDTERM_PROBE_LIGHT_H
#define LCDTERM_PROBE_LIGHT_H

#include "light/models.h"

struct device;

/**
 * struct lcdterm_light_choice - what the properties say of a board's light
 * @how: it has none, it is known, or it must be searched for
 * @model: the light, if it is known
 * @maker: the board whose lights are to be searched for, if they are
 */
struct lcdterm_light_choice {
	enum { LCDTERM_LIGHT_ABSENT, LCDTERM_LIGHT_KNOWN, LCDTERM_LIGHT_SEARCH } how;
	const struct lcdterm_light_model *model;
	const struct lcdterm_board *maker;
};

int lcdterm_read_light(struct device *dev, const struct lcdterm_board *board,
		       struct lcdterm_light_choice *choice);

#endif
