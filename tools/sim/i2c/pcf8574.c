// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 on a backpack, whose eight pins go to the panel's connector. */

#include <linux/property.h>

#include "i2c/target.h"
#include "panel/connector.h"
#include "panel/route.h"

struct backpack {
	struct sim_target target;
	struct sim_route port;
	u8 latch;
	/* These pins read low whatever the latch says, because they drive a transistor's base. */
	u16 dragged;
};

#define to_backpack(t) container_of(t, struct backpack, target)

static int backpack_init(struct sim_target *target)
{
	struct backpack *pack = to_backpack(target);
	struct device *dev = target->panel->dev;

	if (device_property_present(dev, "light-npn"))
		pack->dragged = PIN_LIGHT;
	return sim_route_read(&pack->port, dev, "port");
}

/* The chip drives a pin low strongly but high only weakly, so the panel can pull data low. */
static bool backpack_write(struct sim_target *target, u8 byte, u64 now)
{
	struct backpack *pack = to_backpack(target);
	u16 levels = sim_route_to_pins(&pack->port, byte);

	pack->latch = byte;
	sim_pins_set(target->panel, levels,
		     sim_route_to_pins(&pack->port, 0xff) & ~(levels & PINS_DATA), now);
	return true;
}

static void backpack_reset(struct sim_target *target, u64 now)
{
	backpack_write(target, 0xff, now);
}

static u8 backpack_read(struct sim_target *target, u64 now)
{
	struct backpack *pack = to_backpack(target);
	u16 pins = sim_pins_get(target->panel, PINS_ALL, now) & ~pack->dragged;
	u8 loose = ~sim_route_to_lines(&pack->port, PINS_ALL);

	return sim_route_to_lines(&pack->port, pins) | (pack->latch & loose);
}

const struct sim_model sim_pcf8574 = {
	.size = sizeof(struct backpack),
	.init = backpack_init,
	.reset = backpack_reset,
	.write = backpack_write,
	.read = backpack_read,
};
