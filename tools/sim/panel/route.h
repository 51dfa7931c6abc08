/* SPDX-License-Identifier: GPL-2.0 */
/* Translates between masks of a chip's lines and masks of the connector's pins. */
#ifndef LCDSIM_ROUTE_H
#define LCDSIM_ROUTE_H

#include "panel/state.h"

int sim_route_read(struct sim_route *route, struct device *dev, const char *property);
u16 sim_route_to_pins(const struct sim_route *route, unsigned long lines);
unsigned long sim_route_to_lines(const struct sim_route *route, u16 pins);
unsigned long sim_route_find(const struct sim_route *route, unsigned int pin);

#endif
