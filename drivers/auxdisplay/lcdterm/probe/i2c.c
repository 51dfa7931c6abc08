// SPDX-License-Identifier: GPL-2.0
/* The I2C driver: finds out how a PCF8574 backpack is wired, and what panel it has. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bus/pcf8574.h"
#include "compat.h"
#include "probe/i2c.h"
#include "probe/lifetime.h"

#define PORT_PINS	8

/* The usual addresses of a PCF8574 and a PCF8574A. */
#define USUAL_ADDRESS	0x27
#define OTHER_ADDRESS	0x3f

/**
 * struct pin_property - a property that lists port pins
 * @name: its name
 * @least: the fewest pins that it may list
 * @most: the most
 * @usual: the masks that hold without it
 */
struct pin_property {
	const char *name;
	u8 least, most;
	u8 usual[4];
};

static const struct pin_property rs_pin = { "lcdterm,rs-pin", 1, 1, { BIT(0) } };
static const struct pin_property rw_pin = { "lcdterm,rw-pin", 1, 1 };
static const struct pin_property enable_pins = { "lcdterm,enable-pins", 1, 2, { BIT(2) } };
static const struct pin_property light_pin = { "lcdterm,backlight-pin", 1, 1, { BIT(3) } };
static const struct pin_property data_pins = {
	"lcdterm,data-pins", 4, 4, { BIT(4), BIT(5), BIT(6), BIT(7) }
};

static int read_pins(struct device *dev, const struct pin_property *property, u8 *mask, u8 *taken)
{
	int i, count = device_property_count_u32(dev, property->name);
	u32 pin[4];

	if (!device_property_present(dev, property->name)) {
		memcpy(mask, property->usual, property->most);
		count = 0;
	} else if (count < property->least || count > property->most ||
		   device_property_read_u32_array(dev, property->name, pin, count)) {
		return dev_err_probe(dev, -EINVAL, "%s has the wrong length\n", property->name);
	}
	for (i = 0; i < count; i++) {
		if (pin[i] >= PORT_PINS)
			return dev_err_probe(dev, -EINVAL, "%s takes 0 to 7\n", property->name);
		mask[i] = BIT(pin[i]);
	}

	for (i = 0; i < property->most; i++) {
		if (*taken & mask[i])
			return dev_err_probe(dev, -EINVAL, "%s: P%d has another use\n",
					     property->name, ffs(mask[i]) - 1);
		*taken |= mask[i];
	}
	return 0;
}

static int read_port(struct device *dev, struct lcdterm_port *port)
{
	u8 taken = 0, held_low;
	int err;

	if (device_property_present(dev, "read-back"))
		return dev_err_probe(dev, -EINVAL, "read-back is for GPIO wiring only\n");

	err = read_pins(dev, &data_pins, port->data, &taken) ?:
	      read_pins(dev, &rs_pin, &port->rs, &taken) ?:
	      read_pins(dev, &enable_pins, port->enable, &taken) ?:
	      read_pins(dev, &rw_pin, &held_low, &taken);
	if (err || device_property_present(dev, "lcdterm,no-backlight"))
		return err;
	port->light_low = device_property_present(dev, "lcdterm,backlight-active-low");
	return read_pins(dev, &light_pin, &port->light, &taken);
}

/* The size comes from the node, else from a name such as "lcdterm-20x4", else is 16x2. */
static int read_panel(struct i2c_client *client, struct lcdterm_panel *panel)
{
	struct lcdterm_geometry *geometry = &panel->geometry;
	const char *name = str_has_prefix(client->name, "lcdterm-") ?
			   strchr(client->name, '-') + 1 : "";
	const struct lcdterm_panel *known = lcdterm_panel_find(name);
	struct device *dev = &client->dev;

	if (!device_property_read_string(dev, "lcdterm,panel", &name)) {
		known = lcdterm_panel_find(name);
		if (!known)
			return dev_err_probe(dev, -EINVAL, "lcdterm,panel: %s is unknown\n", name);
	}
	*panel = known ? *known : (struct lcdterm_panel) { &lcdterm_hd44780 };

	if (!geometry->cols && sscanf(name, "%ux%u", &geometry->cols, &geometry->rows) != 2) {
		geometry->cols = device_property_present(dev, "display-width-chars") ? 0 : 16;
		geometry->rows = device_property_present(dev, "display-height-chars") ? 0 : 2;
	}
	return 0;
}

static int backpack_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct lcdterm_pcf8574 *pcf;
	struct lcdterm_panel panel;
	int err;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot move single bytes\n");

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;
	err = read_port(dev, &pcf->port) ?: read_panel(client, &panel);
	if (err)
		return err;
	lcdterm_pcf8574_init(pcf, client);

	/* A second try, so that one glitch at boot does not cost the display. */
	if (i2c_smbus_read_byte(client) < 0 && i2c_smbus_read_byte(client) < 0)
		return dev_err_probe(dev, -ENXIO,
				     "nothing answers on i2c-%d at 0x%02x; try 0x%02x\n",
				     client->adapter->nr, client->addr,
				     client->addr == OTHER_ADDRESS ? USUAL_ADDRESS : OTHER_ADDRESS);

	return devm_lcdterm_display_add(dev, &pcf->bus, &panel);
}

static void backpack_shutdown(struct i2c_client *client)
{
	lcdterm_display_shutdown(&client->dev);
}

static const struct i2c_device_id backpack_ids[] = {
	{ "lcdterm" },
	{ "pcf8574-backpack" },
	{ "lcdterm-8x1" },
	{ "lcdterm-8x2" },
	{ "lcdterm-12x2" },
	{ "lcdterm-16x1" },
	{ "lcdterm-16x2" },
	{ "lcdterm-16x4" },
	{ "lcdterm-20x1" },
	{ "lcdterm-20x2" },
	{ "lcdterm-20x4" },
	{ "lcdterm-24x2" },
	{ "lcdterm-40x1" },
	{ "lcdterm-40x2" },
	{ "lcdterm-nhd-0116gz" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "lcdterm,pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

static struct i2c_driver backpack_driver = {
	.driver = {
		.name = "lcdterm",
		.of_match_table = backpack_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
	.I2C_PROBE = backpack_probe,
	.shutdown = backpack_shutdown,
	.id_table = backpack_ids,
};

int lcdterm_i2c_register(void)
{
	return i2c_add_driver(&backpack_driver);
}

void lcdterm_i2c_unregister(void)
{
	i2c_del_driver(&backpack_driver);
}
