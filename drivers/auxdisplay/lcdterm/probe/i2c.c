// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C driver, which binds every kind of I2C board. It checks the whole description before it
 * sends anything, and checks that the right chip answers before it starts the display.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bus/expander.h"
#include "bus/native.h"
#include "compat.h"
#include "light/expander.h"
#include "light/i2c.h"
#include "probe/i2c.h"
#include "probe/lifetime.h"
#include "probe/light.h"
#include "probe/port.h"
#include "user/keys.h"

/* Where a PCF8574A usually is. */
#define PCF8574A_ADDRESS	0x3f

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

/* Returns 0, or an error whose cause has been logged. */
static int identify(struct i2c_client *client, const struct lcdterm_board *board,
		    struct lcdterm_bus *bus)
{
	char hint[sizeof("try 0x00, or ")] = "";
	int err = bus->ops->identify(bus);

	/* A second try, so that one glitch at boot does not cost the display. */
	if (err)
		err = bus->ops->identify(bus);
	if (err == -ENODEV && board->expander)
		return dev_err_probe(&client->dev, -ENXIO,
				     "the chip on i2c-%d at 0x%02x is no %s; run lcdctl detect\n",
				     client->adapter->nr, client->addr, board->expander->name);
	if (!err)
		return 0;

	if (board->expander == &lcdterm_pcf8574)
		snprintf(hint, sizeof(hint), "try 0x%02x, or ",
			 client->addr == PCF8574A_ADDRESS ? board->address : PCF8574A_ADDRESS);
	return dev_err_probe(&client->dev, -ENXIO,
			     "nothing answers on i2c-%d at 0x%02x; %srun lcdctl detect\n",
			     client->adapter->nr, client->addr, hint);
}

static int add_expander_light(struct lcdterm_display *display, struct lcdterm_expander *exp,
			      const struct lcdterm_light_model *model)
{
	struct lcdterm_light_state first = { display->screen.backlight, LCDTERM_WHITE };

	return devm_lcdterm_expander_light_add(lcdterm_display_lights(display), exp, model, &first);
}

static int probe_expander(struct i2c_client *client, const struct lcdterm_board *board,
			  struct lcdterm_panel *panel, const struct lcdterm_light_choice *choice)
{
	bool has_light = choice->how == LCDTERM_LIGHT_KNOWN;
	struct lcdterm_port port = board->expander->port;
	struct device *dev = &client->dev;
	struct lcdterm_light_model light;
	struct lcdterm_display *display;
	struct lcdterm_expander *exp;
	int err;

	if (has_light)
		light = *choice->model;
	if (!board->fixed_wiring) {
		err = lcdterm_read_port(dev, &port, has_light ? &light.pins : NULL);
		if (err)
			return err;
	}

	exp = devm_kzalloc(dev, sizeof(*exp), GFP_KERNEL);
	if (!exp)
		return -ENOMEM;
	err = lcdterm_expander_init(exp, client, board->expander, &port);
	if (err)
		return err;
	display = devm_lcdterm_display_create(dev, &exp->bus, panel);
	if (IS_ERR(display))
		return PTR_ERR(display);
	if (has_light) {
		err = add_expander_light(display, exp, &light);
		if (err)
			return err;
	}

	err = identify(client, board, &exp->bus);
	if (err)
		return err;
	err = devm_lcdterm_display_start(display);
	if (err)
		return err;
	if (IS_ENABLED(CONFIG_INPUT) && board->has_keys) {
		err = devm_lcdterm_keys_add(display, exp);
		if (err)
			return err;
	}
	return devm_lcdterm_display_publish(display);
}

static int add_i2c_light(struct lcdterm_display *display, struct i2c_adapter *adapter,
			 const struct lcdterm_light_choice *choice)
{
	struct lcdterm_lights *lights = lcdterm_display_lights(display);

	if (choice->how == LCDTERM_LIGHT_KNOWN)
		return devm_lcdterm_i2c_light_add(lights, adapter, choice->model);
	if (choice->how == LCDTERM_LIGHT_SEARCH)
		return devm_lcdterm_i2c_light_search(lights, adapter, choice->maker);
	return 0;
}

static int probe_native(struct i2c_client *client, const struct lcdterm_board *board,
			struct lcdterm_panel *panel, const struct lcdterm_light_choice *choice)
{
	struct device *dev = &client->dev;
	struct lcdterm_display *display;
	struct lcdterm_native *native;
	int err;

	native = devm_kzalloc(dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return -ENOMEM;
	err = lcdterm_native_init(native, client);
	if (err)
		return err;
	panel->model = board->model;
	display = devm_lcdterm_display_create(dev, &native->bus, panel);
	if (IS_ERR(display))
		return PTR_ERR(display);

	err = identify(client, board, &native->bus);
	if (err)
		return err;
	err = add_i2c_light(display, client->adapter, choice);
	if (err)
		return err;
	err = devm_lcdterm_display_start(display);
	if (err)
		return err;
	return devm_lcdterm_display_publish(display);
}

/* The names for new_device in sysfs. One that gives no board is a PCF8574 backpack. */
static const struct i2c_device_id board_ids[] = {
	{ "lcdterm" },
	{ "pcf8574-backpack", LCDTERM_BOARD_PCF8574 },
	{ "mcp23008-backpack", LCDTERM_BOARD_MCP23008 },
	{ "mcp23017-plate", LCDTERM_BOARD_PLATE },
	{ "aip31068", LCDTERM_BOARD_AIP31068 },
	{ "st7032", LCDTERM_BOARD_ST7032 },
	{ "us2066", LCDTERM_BOARD_US2066 },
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
MODULE_DEVICE_TABLE(i2c, board_ids);

#define BOARD(id)	.data = &lcdterm_boards[LCDTERM_BOARD_##id]

static const struct of_device_id board_of_match[] = {
	{ .compatible = "lcdterm,pcf8574-backpack", BOARD(PCF8574) },
	{ .compatible = "lcdterm,mcp23008-backpack", BOARD(MCP23008) },
	{ .compatible = "lcdterm,mcp23017-plate", BOARD(PLATE) },
	{ .compatible = "lcdterm,aip31068", BOARD(AIP31068) },
	{ .compatible = "sitronix,st7032", BOARD(ST7032) },
	{ .compatible = "wisechip,us2066", BOARD(US2066) },
	{ }
};
MODULE_DEVICE_TABLE(of, board_of_match);

static int board_probe(struct i2c_client *client)
{
	const struct lcdterm_board *board = device_get_match_data(&client->dev);
	const struct i2c_device_id *id = i2c_match_id(board_ids, client);
	struct lcdterm_light_choice light;
	struct lcdterm_panel panel;
	int err;

	if (!board)
		board = &lcdterm_boards[id ? id->driver_data : LCDTERM_BOARD_PCF8574];
	if (device_property_present(&client->dev, "read-back"))
		return dev_err_probe(&client->dev, -EINVAL, "read-back is for GPIO wiring only\n");
	err = read_panel(client, &panel);
	if (err)
		return err;
	err = lcdterm_read_light(&client->dev, board, &light);
	if (err)
		return err;

	if (board->expander)
		return probe_expander(client, board, &panel, &light);
	return probe_native(client, board, &panel, &light);
}

static void board_shutdown(struct i2c_client *client)
{
	lcdterm_display_shutdown(&client->dev);
}

static struct i2c_driver board_driver = {
	.driver = {
		.name = "lcdterm",
		.of_match_table = board_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
	.I2C_PROBE = board_probe,
	.shutdown = board_shutdown,
	.id_table = board_ids,
};

int lcdterm_i2c_register(void)
{
	return i2c_add_driver(&board_driver);
}

void lcdterm_i2c_unregister(void)
{
	i2c_del_driver(&board_driver);
}
