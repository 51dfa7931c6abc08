// SPDX-License-Identifier: GPL-2.0
/*
 * A light with an LED driver chip of its own on the I2C bus, driven from its row in models.c.
 *
 * Each revision of a board has another chip at another address, so the chip is searched for. The
 * search sets no register of any chip. A chip that can be read is identified, and whatever else
 * is at its address is left alone. One that cannot be read is known only by its acknowledge.
 */

#include <linux/delay.h>
#include <linux/i2c.h>

#include "bus/link.h"
#include "light/i2c.h"

struct i2c_light {
	struct lcdterm_light light;
	const struct lcdterm_light_chip *chip;
	struct i2c_client *client;
	char name[sizeof("the backlight on i2c-2147483647 at 0x00")];
};

static int i2c_light_set_up(struct lcdterm_light *light)
{
	struct i2c_light *self = container_of(light, struct i2c_light, light);
	int err = lcdterm_write_registers(self->client, &self->chip->set_up);

	if (!err && self->chip->wake_us)
		fsleep(self->chip->wake_us);
	return err;
}

static int i2c_light_set(struct lcdterm_light *light, const struct lcdterm_light_state *state)
{
	struct i2c_light *self = container_of(light, struct i2c_light, light);
	struct lcdterm_registers writes = lcdterm_light_writes(self->chip, state);

	return lcdterm_write_registers(self->client, &writes);
}

static const struct lcdterm_light_ops i2c_light_ops = {
	.set_up = i2c_light_set_up,
	.set = i2c_light_set,
};

/* Add a light that is known to be there. Returns 0 even if its address is taken, or -ENOMEM. */
int devm_lcdterm_i2c_light_add(struct lcdterm_lights *lights, struct i2c_adapter *adapter,
			       const struct lcdterm_light_model *model)
{
	struct i2c_light *self = devm_kzalloc(lights->dev, sizeof(*self), GFP_KERNEL);

	if (!self)
		return -ENOMEM;
	self->chip = &model->chip;
	snprintf(self->name, sizeof(self->name), "the backlight on i2c-%d at 0x%02x", adapter->nr,
		 self->chip->address);

	self->client = devm_i2c_new_dummy_device(lights->dev, adapter, self->chip->address);
	if (IS_ERR(self->client)) {
		dev_warn(lights->dev, "cannot take %s (%pe)\n", self->name, self->client);
		return 0;
	}
	self->light.ops = &i2c_light_ops;
	self->light.name = self->name;
	self->light.has_color = model->has_color;
	lcdterm_lights_add(lights, &self->light);
	return 0;
}

enum finding { ABSENT, STRANGER, FOUND };

/*
 * Reading a register starts with writing its number, and some chips, such as a TEA5767 radio, act
 * on any byte. Plain reads rule those out first, on an adapter that can make them.
 */
static enum finding listen(struct i2c_adapter *adapter, const struct lcdterm_light_chip *chip)
{
	u8 sample[LCDTERM_LIGHT_SAMPLE];
	struct i2c_msg read = { chip->address, I2C_M_RD, sizeof(sample), sample };
	int i, result;

	/* The first read only brings the chip's register pointer into its cycle. */
	for (i = 0; i < 2; i++) {
		result = i2c_transfer(adapter, &read, 1);
		if (result == -EOPNOTSUPP)
			return FOUND;
		if (result < 0)
			return ABSENT;
	}
	return chip->may_be(sample) ? FOUND : STRANGER;
}

static enum finding identify(struct i2c_adapter *adapter, const struct lcdterm_light_chip *chip)
{
	const struct lcdterm_registers *signature = &chip->signature;
	enum finding finding = listen(adapter, chip);
	union i2c_smbus_data data;
	int i;

	for (i = 0; i < signature->count && finding == FOUND; i++) {
		if (i2c_smbus_xfer(adapter, chip->address, 0, I2C_SMBUS_READ,
				   signature->entry[i].reg, I2C_SMBUS_BYTE_DATA, &data))
			return ABSENT;
		if (data.byte != signature->entry[i].value)
			return STRANGER;
	}
	return finding;
}

static enum finding look_for(struct i2c_adapter *adapter, const struct lcdterm_light_chip *chip)
{
	if (chip->readable)
		return identify(adapter, chip);
	/* A register's number with no value changes nothing. */
	if (i2c_smbus_xfer(adapter, chip->address, 0, I2C_SMBUS_WRITE, chip->level[0],
			   I2C_SMBUS_BYTE, NULL))
		return ABSENT;
	return FOUND;
}

static int has_address(struct device *dev, void *address)
{
	struct i2c_client *client = i2c_verify_client(dev);

	return client && client->addr == *(u8 *)address;
}

/* Add the light that this revision of @board has, or log that there is none. 0 or -ENOMEM. */
int devm_lcdterm_i2c_light_search(struct lcdterm_lights *lights, struct i2c_adapter *adapter,
				  const struct lcdterm_board *board)
{
	const struct lcdterm_light_model *model = NULL;
	enum finding finding;
	u8 address;

	while ((model = lcdterm_light_next(board, model))) {
		/* An address at which the kernel has a device belongs to that device. */
		address = model->chip.address;
		if (device_for_each_child(&adapter->dev, &address, has_address))
			continue;

		/* A second try, so that one glitch at boot does not cost the light. */
		finding = look_for(adapter, &model->chip);
		if (finding != FOUND)
			finding = look_for(adapter, &model->chip);
		if (finding == FOUND)
			return devm_lcdterm_i2c_light_add(lights, adapter, model);
		if (finding == STRANGER)
			dev_info(lights->dev, "the chip on i2c-%d at 0x%02x is no backlight; leaving it alone\n",
				 adapter->nr, address);
	}

	dev_warn(lights->dev, "no %s backlight answers on i2c-%d at 0x%02x or elsewhere; run lcdctl detect\n",
		 board->name, adapter->nr, lcdterm_light_next(board, NULL)->chip.address);
	return 0;
}
