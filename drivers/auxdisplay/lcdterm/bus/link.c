// SPDX-License-Identifier: GPL-2.0
/* What the buses on I2C share: the adapter's pace, and messages that it can carry. */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus/link.h"

/* Other devices on the bus wait at most this long for their turn. */
#define MESSAGE_NS	5000000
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

/* If @headed, each message starts with a register or a control byte. An error is logged. */
int lcdterm_link_init(struct lcdterm_link *link, struct i2c_client *client, bool headed)
{
	u32 needs = I2C_FUNC_SMBUS_BYTE | (headed ? I2C_FUNC_SMBUS_BYTE_DATA : 0);
	u32 hz = clock_hz(client->adapter);

	if (!i2c_check_functionality(client->adapter, needs))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot move single bytes\n");

	link->client = client;
	/* Of an unknown clock, expect the worst for each purpose. */
	link->byte_ns = byte_time(hz ?: I2C_MAX_FAST_MODE_FREQ);
	link->usual_byte_ns = byte_time(hz ?: I2C_MAX_STANDARD_MODE_FREQ);
	link->max_len = max(longest_message(client->adapter, link->usual_byte_ns), 1 + headed);
	return 0;
}

/* One message of 1 to &lcdterm_link.max_len bytes. Returns 0 or an error. */
int lcdterm_link_send(const struct lcdterm_link *link, const u8 *bytes, unsigned int len)
{
	struct i2c_client *client = link->client;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return min(i2c_master_send(client, bytes, len), 0);
	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
}

int lcdterm_write_registers(struct i2c_client *client, const struct lcdterm_writes *writes)
{
	int i, err = 0;

	for (i = 0; i < writes->len && !err; i++)
		err = i2c_smbus_write_byte_data(client, writes->write[i].reg,
						writes->write[i].value);
	return err;
}
