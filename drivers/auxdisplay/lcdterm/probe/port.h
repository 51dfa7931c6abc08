/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a backpack's wiring. */
#ifndef LCDTERM_PORT_H
#define LCDTERM_PORT_H

#include "light/models.h"

struct device;

int lcdterm_read_port(struct device *dev, struct lcdterm_port *port,
		      struct lcdterm_light_pins *light);

#endif
