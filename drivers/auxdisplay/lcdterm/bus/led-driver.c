// SPDX-License-Identifier: GPL-2.0
/*
 * Hands a backlight's chip to the kernel's own LED driver, and sets its LEDs.
 *
 * The chip is described here and not in the device tree. Only a search tells which
 * revision of a board this is, and a supplier that is missing would hold up the text.
 */

#include <linux/kmod.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "bus/led-driver.h"

/* The display decides what becomes of the light at unbind. */
#define OUTPUT(n) { PROPERTY_ENTRY_U32("reg", n), PROPERTY_ENTRY_BOOL("retain-state-shutdown") }

/* Every board has red on output 2, and blue on 0. */
static const struct property_entry outputs[LCDTERM_PRIMARIES][3] = {
	OUTPUT(2), OUTPUT(1), OUTPUT(0)
};

struct description {
	struct software_node chip;
	struct software_node led[LCDTERM_PRIMARIES];
	const struct software_node *all[1 + LCDTERM_PRIMARIES + 1];
	struct notifier_block watcher;
};

static int take_node_back(struct device *led, void *chip)
{
	const struct software_node *node = to_software_node(dev_fwnode(led));

	if (node && node->parent == chip)
		device_set_node(led, NULL);
	return 0;
}

/*
 * The LED core gives a device its node too late for that to take a reference, yet the device
 * drops one as it goes. So the LEDs must not have their nodes by then.
 */
static int watch(struct notifier_block *watcher, unsigned long event, void *dev)
{
	struct description *nodes = container_of(watcher, struct description, watcher);

	if (event == BUS_NOTIFY_UNBIND_DRIVER)
		device_for_each_child(dev, &nodes->chip, take_node_back);
	return NOTIFY_DONE;
}

static void stop_watching(void *watcher)
{
	bus_unregister_notifier(&i2c_bus_type, watcher);
}

static void remove_nodes(void *all)
{
	software_node_unregister_node_group(all);
}

static void remove_client(void *client)
{
	i2c_unregister_device(client);
}

/* Returns the chip's device, which lasts as long as @dev is bound, or an error. */
struct i2c_client *devm_lcdterm_led_driver_add(struct device *dev, struct i2c_adapter *adapter,
					       const struct lcdterm_lamp_chip *chip)
{
	struct description *nodes = devm_kzalloc(dev, sizeof(*nodes), GFP_KERNEL);
	struct i2c_board_info info = { .addr = chip->address };
	struct i2c_client *client;
	int i, err;

	if (!nodes)
		return ERR_PTR(-ENOMEM);
	nodes->all[0] = &nodes->chip;
	for (i = 0; i < LCDTERM_PRIMARIES; i++) {
		nodes->led[i].parent = &nodes->chip;
		nodes->led[i].properties = outputs[i];
		nodes->all[1 + i] = &nodes->led[i];
	}
	nodes->watcher.notifier_call = watch;
	err = software_node_register_node_group(nodes->all) ?:
	      devm_add_action_or_reset(dev, remove_nodes, nodes->all) ?:
	      bus_register_notifier(&i2c_bus_type, &nodes->watcher) ?:
	      devm_add_action_or_reset(dev, stop_watching, &nodes->watcher);
	if (err)
		return ERR_PTR(err);

	/* That driver turns the LEDs off as it binds, so it must do that before they are set. */
	request_module(I2C_MODULE_PREFIX "%s", chip->led_driver);
	strscpy(info.type, chip->led_driver, sizeof(info.type));
	info.swnode = &nodes->chip;
	client = i2c_new_client_device(adapter, &info);
	if (IS_ERR(client))
		return client;
	err = devm_add_action_or_reset(dev, remove_client, client);
	return err ? ERR_PTR(err) : client;
}

static int set_led(struct device *child, void *data)
{
	const struct software_node *node = to_software_node(dev_fwnode(child));
	const struct lcdterm_writes *levels = data;
	int i;

	for (i = 0; node && i < LCDTERM_PRIMARIES; i++)
		if (node->properties == outputs[i])
			return led_set_brightness_sync(dev_get_drvdata(child),
						       levels->write[i].value);
	return 0;
}

/* Takes the levels of lcdterm_lamp_writes(). Returns -ENOENT if no driver has the chip. */
int lcdterm_led_driver_set(struct i2c_client *client, const struct lcdterm_writes *levels)
{
	int err = -ENOENT;

	/* The lock keeps the driver bound, and so its LEDs in being. */
	device_lock(&client->dev);
	if (client->dev.driver)
		err = device_for_each_child(&client->dev, (void *)levels, set_led);
	device_unlock(&client->dev);
	return err;
}
