// SPDX-License-Identifier: GPL-2.0
/* Finds the chip that this revision of a board has for its backlight, and works it. */

#include <linux/delay.h>
#include <linux/i2c.h>

#include "bus/lamp.h"
#include "bus/led-driver.h"
#include "bus/link.h"

/* Some cannot be read. Naming a register changes nothing. */
static bool answers(struct i2c_adapter *adapter, const struct lcdterm_lamp_chip *chip)
{
	return !i2c_smbus_xfer(adapter, chip->address, 0, I2C_SMBUS_WRITE, chip->level[0],
			       I2C_SMBUS_BYTE, NULL);
}

static int has_address(struct device *dev, void *address)
{
	struct i2c_client *client = i2c_verify_client(dev);

	return client && client->addr == *(u8 *)address;
}

/* An address that the kernel knows of is another device's. */
static const struct lcdterm_lamp_chip *search(struct i2c_adapter *adapter,
					      const struct lcdterm_board *board)
{
	unsigned int i;
	u8 address;

	for (i = 0; i < LCDTERM_BOARD_LAMPS && board->lamp[i]; i++) {
		address = board->lamp[i]->address;
		if (!device_for_each_child(&adapter->dev, &address, has_address) &&
		    answers(adapter, board->lamp[i]))
			return board->lamp[i];
	}
	return NULL;
}

static bool has_led_driver(const struct lcdterm_lamp_chip *chip)
{
	return IS_ENABLED(CONFIG_LEDS_CLASS) && chip->led_driver;
}

/* Fill in @lamp, which must be zeroed, for a @board that has one; or log that none is found. */
void devm_lcdterm_lamp_find(struct lcdterm_lamp *lamp, struct i2c_client *display,
			    const struct lcdterm_board *board)
{
	struct i2c_adapter *adapter = display->adapter;
	/* A second try, so that one glitch at boot does not cost the light. */
	const struct lcdterm_lamp_chip *chip = search(adapter, board) ?: search(adapter, board);
	struct device *dev = &display->dev;

	if (!chip) {
		dev_warn(dev, "no %s backlight answers on i2c-%d at 0x%02x or elsewhere; run lcdctl detect\n",
			 board->name, adapter->nr, board->lamp[0]->address);
		return;
	}

	if (has_led_driver(chip))
		lamp->client = devm_lcdterm_led_driver_add(dev, adapter, chip);
	else
		lamp->client = devm_i2c_new_dummy_device(dev, adapter, chip->address);
	if (IS_ERR(lamp->client)) {
		dev_warn(dev, "cannot take the backlight at 0x%02x (%pe)\n", chip->address,
			 lamp->client);
		return;
	}
	lamp->dev = dev;
	lamp->chip = chip;
}

/* The kernel's driver cannot know that the chip has lost power, so this is always done here. */
static int wake(const struct lcdterm_lamp *lamp)
{
	int err = lcdterm_write_registers(lamp->client, &lamp->chip->set_up);

	if (lamp->chip->wake_us)
		fsleep(lamp->chip->wake_us);
	return err;
}

static int shine(const struct lcdterm_lamp *lamp)
{
	struct lcdterm_writes writes = lcdterm_lamp_writes(lamp->chip, &lamp->glow);
	int err = -ENOENT;

	if (has_led_driver(lamp->chip))
		err = lcdterm_led_driver_set(lamp->client, &writes);
	return err == -ENOENT ? lcdterm_write_registers(lamp->client, &writes) : err;
}

void lcdterm_lamp_set(struct lcdterm_lamp *lamp, const struct lcdterm_glow *glow)
{
	struct i2c_client *client = lamp->client;
	int err;

	lamp->glow = *glow;
	lamp->wanted = true;
	err = (lamp->awake ? 0 : wake(lamp)) ?: shine(lamp);

	if (err && !lamp->failing)
		dev_warn_ratelimited(lamp->dev,
				     "backlight on i2c-%d at 0x%02x fails (%pe); run lcdctl detect\n",
				     client->adapter->nr, client->addr, ERR_PTR(err));
	lamp->failing = err;
	lamp->awake = !err;
}

/* Put right whatever the chip has lost. A healthy one does not blink. */
void lcdterm_lamp_refresh(struct lcdterm_lamp *lamp)
{
	lamp->awake = false;
	if (lamp->wanted)
		lcdterm_lamp_set(lamp, &lamp->glow);
}
