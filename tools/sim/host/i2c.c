// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with real bit times, which has the panel's expander on it. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "host/i2c.h"
#include "panel/expander.h"

/* Sleeps through the message, as a controller with a FIFO would let its driver. */
static int move_message(struct sim_panel *panel, struct i2c_msg *msg)
{
	u64 bit_ns = NSEC_PER_SEC / panel->backpack.clock_hz, start = ktime_get_ns();
	u64 length_ns = (1 + 9 * (1 + msg->len) + 1) * bit_ns;
	unsigned int length_us = DIV_ROUND_UP_ULL(length_ns, 1000);
	int err;

	usleep_range_state(length_us, length_us, TASK_UNINTERRUPTIBLE);

	spin_lock(&panel->lock);
	panel->count.messages++;
	panel->count.wire_ns += length_ns;
	panel->count.longest_message_ns = max(panel->count.longest_message_ns, length_ns);
	err = sim_expander_take(panel, msg, start, bit_ns);
	spin_unlock(&panel->lock);
	return err;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i, err = 0;

	for (i = 0; i < count && !err; i++)
		err = move_message(i2c_get_adapdata(adapter), &msgs[i]);
	return err ?: count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return ((struct sim_panel *)i2c_get_adapdata(adapter))->backpack.functionality;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = bytes };

	if (size == I2C_SMBUS_BYTE && read_write == I2C_SMBUS_READ) {
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && read_write == I2C_SMBUS_WRITE &&
		   (functionality(adapter) & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return move_message(i2c_get_adapdata(adapter), &msg);
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

int sim_i2c_add(struct sim_panel *panel)
{
	struct sim_backpack *pack = &panel->backpack;
	struct device *dev = panel->dev;
	struct i2c_adapter *adapter;

	adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	pack->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (device_property_present(dev, "smbus-blocks"))
		pack->functionality = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	if (device_property_present(dev, "smbus-bytes"))
		pack->functionality = I2C_FUNC_SMBUS_BYTE;

	adapter->owner = THIS_MODULE;
	adapter->algo = pack->functionality & I2C_FUNC_I2C ? &plain_algorithm : &smbus_algorithm;
	adapter->dev.parent = dev;
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, panel);

	adapter->dev.of_node = dev_of_node(dev);
	return devm_i2c_add_adapter(dev, adapter);
}
