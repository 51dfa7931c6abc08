// SPDX-License-Identifier: GPL-2.0
/*
 * The connection to a chip on an I2C bus, for both kinds of I2C board. It works out how fast the
 * adapter is and how long a message may be, sends messages in a form that the adapter supports,
 * and keeps the time spent waiting for other devices out of the display's share of the bus.
 */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus/link.h"

/* Other devices on the bus wait at most this long for their turn. */
#define MESSAGE_NS	5000000
/* A message that takes longer than this was held up, however slow the clock is. */
#define STALL_NS	(8 * MESSAGE_NS)
#define CLOCKS_A_BYTE	9
/* The start, the address and the stop. */
#define FRAMING_CLOCKS	11

/* The adapter's clock, or 0 if it does not say. A multiplexer passes its parent's on. */
static u32 clock_hz(struct i2c_adapter *adapter)
{
	struct i2c_adapter *parent;
	u32 hz = 0;

	while ((parent = i2c_parent_is_i2c_adapter(adapter)))
		adapter = parent;
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return hz;
}

static u32 byte_time(u32 hz)
{
	return CLOCKS_A_BYTE * (NSEC_PER_SEC / clamp_t(u32, hz, 1000, I2C_MAX_FAST_MODE_PLUS_FREQ));
}

static int longest_message(struct i2c_adapter *adapter, u32 byte_ns)
{
	int clocks = MESSAGE_NS / (byte_ns / CLOCKS_A_BYTE) - FRAMING_CLOCKS;
	int len = clamp_t(int, clocks / CLOCKS_A_BYTE, 1, LCDTERM_MESSAGE_MAX);

	if (adapter->quirks && adapter->quirks->max_write_len)
		len = min_t(int, len, adapter->quirks->max_write_len);
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return len;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return min(len, 1 + I2C_SMBUS_BLOCK_MAX);
	return 1;
}

/* @headed says that each message starts with a register or a control byte. An error is logged. */
int lcdterm_link_init(struct lcdterm_link *link, struct i2c_client *client,
		      struct lcdterm_meter *meter, bool headed)
{
	u32 needs = I2C_FUNC_SMBUS_BYTE | (headed ? I2C_FUNC_SMBUS_BYTE_DATA : 0);
	u32 hz = clock_hz(client->adapter);

	if (!i2c_check_functionality(client->adapter, needs))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot move single bytes\n");

	link->client = client;
	link->meter = meter;
	/* An unknown clock counts as fast for the controller's waits, and as slow for the rest. */
	link->byte_ns = byte_time(hz ? hz : I2C_MAX_FAST_MODE_FREQ);
	link->usual_byte_ns = byte_time(hz ? hz : I2C_MAX_STANDARD_MODE_FREQ);
	link->max_len = max(longest_message(client->adapter, link->usual_byte_ns), 1 + headed);
	return 0;
}

/* Lock the bus. The wait for it does not count as use. Returns the meter's reading before. */
static s64 take_bus(const struct lcdterm_link *link)
{
	s64 began = lcdterm_meter_read(link->meter);

	i2c_lock_bus(link->client->adapter, I2C_LOCK_SEGMENT);
	link->meter->queued_ns += lcdterm_meter_cap(link->meter, began, 0);
	return began;
}

/* A transfer that failed does not count as use either, as it may have hung until a time-out. */
static int release_bus(const struct lcdterm_link *link, s64 began, int result)
{
	lcdterm_meter_cap(link->meter, began, result < 0 ? 0 : STALL_NS);
	i2c_unlock_bus(link->client->adapter, I2C_LOCK_SEGMENT);
	return min(result, 0);
}

static int smbus(const struct lcdterm_link *link, char read_write, u8 command, int protocol,
		 union i2c_smbus_data *data)
{
	const struct i2c_client *client = link->client;
	s64 began = take_bus(link);
	int result;

	result = __i2c_smbus_xfer(client->adapter, client->addr, client->flags, read_write, command,
				  protocol, data);
	return release_bus(link, began, result);
}

static int send_by_smbus(const struct lcdterm_link *link, const u8 *bytes, unsigned int len)
{
	union i2c_smbus_data data;

	if (len == 1)
		return smbus(link, I2C_SMBUS_WRITE, bytes[0], I2C_SMBUS_BYTE, NULL);
	if (len == 2 &&
	    i2c_check_functionality(link->client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) {
		data.byte = bytes[1];
		return smbus(link, I2C_SMBUS_WRITE, bytes[0], I2C_SMBUS_BYTE_DATA, &data);
	}
	data.block[0] = len - 1;
	memcpy(&data.block[1], &bytes[1], len - 1);
	return smbus(link, I2C_SMBUS_WRITE, bytes[0], I2C_SMBUS_I2C_BLOCK_DATA, &data);
}

/* One message of 1 to &lcdterm_link.max_len bytes. Returns 0 or an error. */
int lcdterm_link_send(const struct lcdterm_link *link, u8 *bytes, unsigned int len)
{
	const struct i2c_client *client = link->client;
	struct i2c_msg message = {
		.addr = client->addr,
		.flags = client->flags & I2C_M_TEN,
		.len = len,
		.buf = bytes,
	};
	s64 began;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return send_by_smbus(link, bytes, len);
	began = take_bus(link);
	return release_bus(link, began, __i2c_transfer(client->adapter, &message, 1));
}

/* Returns the value of a register, or an error. */
int lcdterm_link_read(const struct lcdterm_link *link, u8 reg)
{
	union i2c_smbus_data data;
	int err = smbus(link, I2C_SMBUS_READ, reg, I2C_SMBUS_BYTE_DATA, &data);

	return err ? err : data.byte;
}

/* These writes are not metered. It stops at the first error, and returns that or 0. */
int lcdterm_write_registers(struct i2c_client *client, const struct lcdterm_registers *writes)
{
	int i, err = 0;

	for (i = 0; i < writes->count && !err; i++)
		err = i2c_smbus_write_byte_data(client, writes->entry[i].reg,
						writes->entry[i].value);
	return err;
}
