// SPDX-License-Identifier: GPL-2.0
/*
 * Reads and checks the properties that say how a backpack is wired. A pin that is out of range, or
 * has two uses, is refused with a message that names the property.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "probe/port.h"

#define PORT_PINS	8

/*
 * Read a list of @least to @most pins into @mask, one bit mask for each. Without the property,
 * @mask keeps its defaults. Either way, the pins are added to @taken, where they must not be yet.
 */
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

static int read_light_pin(struct device *dev, struct lcdterm_light_pins *light, u8 *taken)
{
	u8 pin = light->pin[0];
	int i, err;

	err = read_pins(dev, "lcdterm,backlight-pin", 1, 1, &pin, taken);
	if (err)
		return err;
	for (i = 0; i < LCDTERM_PRIMARIES; i++)
		light->pin[i] = pin;
	light->active_low = device_property_present(dev, "lcdterm,backlight-active-low");
	return 0;
}

/*
 * Change @port and @light from the usual wiring to the one that is described. @light is NULL if
 * the backpack has none. An error is logged.
 */
int lcdterm_read_port(struct device *dev, struct lcdterm_port *port,
		      struct lcdterm_light_pins *light)
{
	u8 taken = 0, held_low = 0;
	int err;

	err = read_pins(dev, "lcdterm,data-pins", 4, 4, port->data, &taken);
	if (err)
		return err;
	err = read_pins(dev, "lcdterm,rs-pin", 1, 1, &port->rs, &taken);
	if (err)
		return err;
	err = read_pins(dev, "lcdterm,enable-pins", 1, 2, port->enable, &taken);
	if (err)
		return err;
	err = read_pins(dev, "lcdterm,rw-pin", 1, 1, &held_low, &taken);
	if (err)
		return err;
	return light ? read_light_pin(dev, light, &taken) : 0;
}
