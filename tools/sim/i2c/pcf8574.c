// SPDX-License-Identifier: GPL-2.0
/* The PCF8574: on a backpack, and on somebody else's relay board. */

#include <linux/property.h>

#include "i2c/target.h"
#include "panel/connector.h"
#include "panel/route.h"

struct backpack {
	struct sim_target target;
	struct sim_route port;
	u8 latch;
	/* The pins that read low whatever the latch says. */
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

/* It only pulls down hard; the panel can overrule a high data line. */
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

static void bystander_reset(struct sim_target *target, u64 now)
{
	target->panel->bystander = 0xff;
}

static bool bystander_write(struct sim_target *target, u8 byte, u64 now)
{
	target->panel->bystander = byte;
	target->panel->count.bystander_writes++;
	return true;
}

static u8 bystander_read(struct sim_target *target, u64 now)
{
	return target->panel->bystander;
}

const struct sim_model sim_bystander = {
	.size = sizeof(struct sim_target),
	.reset = bystander_reset,
	.write = bystander_write,
	.read = bystander_read,
};
