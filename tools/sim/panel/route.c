// SPDX-License-Identifier: GPL-2.0
/*
 * A route is the wiring between the lines of a GPIO controller or an expander and the pins of
 * the panel's connector. It comes from a device-tree property, so a test can wire a panel in
 * any way, including a wrong one.
 */

#include <linux/property.h>

#include "panel/route.h"

/* Read a route from @property. Without it, line n goes to pin n. Returns 0 or an error. */
int sim_route_read(struct sim_route *route, struct device *dev, const char *property)
{
	int count = device_property_count_u32(dev, property);

	if (count <= 0)
		return 0;
	if (count > SIM_MAX_LINES)
		return -EINVAL;
	route->count = count;
	return device_property_read_u32_array(dev, property, route->pin, count);
}

u16 sim_route_to_pins(const struct sim_route *route, unsigned long lines)
{
	unsigned int i;
	u16 pins = 0;

	if (!route->count)
		return lines;
	for (i = 0; i < route->count; i++)
		if ((lines & BIT(i)) && route->pin[i] < SIM_PINS)
			pins |= BIT(route->pin[i]);
	return pins;
}

unsigned long sim_route_to_lines(const struct sim_route *route, u16 pins)
{
	unsigned long lines = 0;
	unsigned int i;

	if (!route->count)
		return pins;
	for (i = 0; i < route->count; i++)
		if (route->pin[i] < SIM_PINS && (pins & BIT(route->pin[i])))
			lines |= BIT(i);
	return lines;
}

/* Returns the mask of the lines that go to @pin, which need not be one of the connector's. */
unsigned long sim_route_find(const struct sim_route *route, unsigned int pin)
{
	unsigned long lines = 0;
	unsigned int i;

	for (i = 0; i < route->count; i++)
		if (route->pin[i] == pin)
			lines |= BIT(i);
	return lines;
}
