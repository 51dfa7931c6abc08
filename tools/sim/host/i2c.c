// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter that has the simulated board on its bus. Each message takes as long as its
 * bits would on a real bus. Device-tree properties restrict the adapter to parts of SMBus, or
 * make it refuse empty messages, as some real adapters do.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "board/board.h"
#include "board/bus.h"
#include "host/i2c.h"

struct host {
	struct i2c_adapter adapter;
	struct sim_panel *panel;
	u32 functionality;
};

static void sleep_until(u64 then)
{
	u64 now = ktime_get_ns();
	unsigned int us = then > now ? DIV_ROUND_UP_ULL(then - now, 1000) : 0;

	if (us)
		usleep_range_state(us, us, TASK_UNINTERRUPTIBLE);
}

/*
 * The caller sleeps through each message, as it would on a controller with a FIFO. A start, a
 * repeated start and a stop each take the time of one bit. The board's chips see the times that
 * were calculated, however late the caller wakes.
 */
static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_panel *panel = ((struct host *)i2c_get_adapdata(adapter))->panel;
	u64 bit_ns = NSEC_PER_SEC / panel->board->clock_hz, began = ktime_get_ns(), start = began;
	struct sim_counters *counters = &panel->count;
	u32 timeout_ms = xchg(&panel->board->timeout_ms, 0);
	int i, err = 0;

	if (timeout_ms) {
		sleep_until(began + (u64)timeout_ms * NSEC_PER_MSEC);
		return -ETIMEDOUT;
	}

	for (i = 0; i < count && !err; i++) {
		bool last = i + 1 == count;
		u64 end = start + (1 + 9 * (1 + msgs[i].len) + last) * bit_ns;

		sleep_until(end);
		spin_lock_irq(&panel->lock);
		counters->messages++;
		counters->chained_writes += i && !(msgs[i].flags & I2C_M_RD);
		counters->wire_ns += end - start;
		counters->longest_message_ns = max(counters->longest_message_ns, end - began);
		err = sim_bus_message(panel, &msgs[i], start, bit_ns);
		if (err || last)
			sim_bus_stop(panel, end);
		spin_unlock_irq(&panel->lock);
		start = end;
	}
	if (err)
		return err;
	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return ((struct host *)i2c_get_adapdata(adapter))->functionality;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = 1, .buf = bytes },
		{ .addr = address, .flags = I2C_M_RD, .len = 1, .buf = data ? &data->byte : NULL },
	};
	bool read = read_write == I2C_SMBUS_READ;
	u32 able = functionality(adapter);
	int first = 0, count = 1;

	if (size == I2C_SMBUS_BYTE) {
		first = read;
	} else if (size == I2C_SMBUS_BYTE_DATA && (able & I2C_FUNC_SMBUS_BYTE_DATA)) {
		if (read)
			count++;
		else
			bytes[msgs[0].len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && !read &&
		   (able & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msgs[0].len += data->block[0];
	} else {
		return -EOPNOTSUPP;
	}
	count = transfer(adapter, msgs + first, count);
	return min(count, 0);
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static const struct i2c_adapter_quirks no_zero_length = {
	.flags = I2C_AQ_NO_ZERO_LEN,
};

static u32 read_functionality(struct device *dev)
{
	u32 smbus = 0;

	if (device_property_present(dev, "smbus-blocks"))
		smbus = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	if (device_property_present(dev, "smbus-bytes"))
		smbus = I2C_FUNC_SMBUS_BYTE;
	if (device_property_present(dev, "smbus-byte-data"))
		smbus |= I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
	return smbus ?: I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

int sim_i2c_add(struct sim_panel *panel)
{
	struct device *dev = panel->dev;
	struct i2c_adapter *adapter;
	struct host *host;

	host = devm_kzalloc(dev, sizeof(*host), GFP_KERNEL);
	if (!host)
		return -ENOMEM;
	adapter = &host->adapter;
	host->panel = panel;
	host->functionality = read_functionality(dev);
	if (device_property_present(dev, "no-zero-length")) {
		host->functionality &= ~I2C_FUNC_SMBUS_QUICK;
		adapter->quirks = &no_zero_length;
	}

	adapter->owner = THIS_MODULE;
	adapter->algo = host->functionality & I2C_FUNC_I2C ? &plain_algorithm : &smbus_algorithm;
	adapter->dev.parent = dev;
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, host);

	adapter->dev.of_node = dev_of_node(dev);
	return devm_i2c_add_adapter(dev, adapter);
}
