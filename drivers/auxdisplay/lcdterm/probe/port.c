// SPDX-License-Identifier: GPL-2.0
/* Reads and checks the properties that say how a backpack is wired. */

#include <linux/device.h>
#include <linux/property.h>

#include "probe/port.h"

#define PORT_PINS	8

/* The property lists from @least to @most pins. Without it, @mask stays as it is. */
static int read_pins(struct device *dev, const char *name, int least, int most, u8 *mask, u8 *taken)
{
	int i, count = device_property_count_u32(dev, name);
	u32 pin[4];

	if (!device_property_present(dev, name))
		count = 0;
	else if (count < least || count > most ||
		 device_property_read_u32_array(dev, name, pin, count))
		return dev_err_probe(dev, -EINVAL, "%s has the wrong length\n", name);

	for (i = 0; i < count; i++) {
		if (pin[i] >= PORT_PINS)
			return dev_err_probe(dev, -EINVAL, "%s takes 0 to 7\n", name);
		mask[i] = BIT(pin[i]);
	}

	for (i = 0; i < most; i++) {
		if (*taken & mask[i])
			return dev_err_probe(dev, -EINVAL, "%s: P%d has another use\n", name,
					     ffs(mask[i]) - 1);
		*taken |= mask[i];
	}
	return 0;
}

/* Change @port from the usual wiring to the one that is described. An error is logged. */
int lcdterm_read_port(struct device *dev, struct lcdterm_port *port)
{
	u8 taken = 0, held_low = 0;
	int err;

	err = read_pins(dev, "lcdterm,data-pins", 4, 4, port->data, &taken) ?:
	      read_pins(dev, "lcdterm,rs-pin", 1, 1, &port->rs, &taken) ?:
	      read_pins(dev, "lcdterm,enable-pins", 1, 2, port->enable, &taken) ?:
	      read_pins(dev, "lcdterm,rw-pin", 1, 1, &held_low, &taken);
	if (err || device_property_present(dev, "lcdterm,no-backlight")) {
		port->light = 0;
		return err;
	}
	port->light_low = device_property_present(dev, "lcdterm,backlight-active-low");
	return read_pins(dev, "lcdterm,backlight-pin", 1, 1, &port->light, &taken);
}
