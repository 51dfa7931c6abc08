// SPDX-License-Identifier: GPL-2.0
/*
 * The bus behind a PCF8574. Each byte of an I2C message sets all eight pins, so
 * one message carries many characters, and the I2C clock paces them.
 */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus/pcf8574.h"
#include "bus/wait.h"

/* Other devices on the bus wait at most this long for their turn. */
#define MESSAGE_NS	5000000
#define CLOCKS_A_BYTE	9
/* E rises with one byte, and latches with the next. */
#define STROBE_BYTES	2
/* A longer wait than this many bytes ends the message, and frees the bus. */
#define MAX_PADDING	4
/* What the slowest controller takes for the read that the pins amount to at power-on. */
#define STRAY_READ_NS	(LCDTERM_BYTE_HUNDREDTHS * (NSEC_PER_SEC / LCDTERM_MIN_HZ / 100))

static struct lcdterm_pcf8574 *to_pcf(struct lcdterm_bus *bus)
{
	return container_of(bus, struct lcdterm_pcf8574, bus);
}

static int send(struct lcdterm_pcf8574 *pcf)
{
	struct i2c_client *client = pcf->client;
	int result, len = pcf->len;

	pcf->len = 0;
	if (!len)
		return 0;
	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		result = i2c_master_send(client, pcf->message, len);
	else if (len == 1)
		result = i2c_smbus_write_byte(client, pcf->message[0]);
	else
		result = i2c_smbus_write_i2c_block_data(client, pcf->message[0], len - 1,
							pcf->message + 1);
	pcf->known = result >= 0;
	return min(result, 0);
}

/* Splitting a message only adds time, so it is safe at any byte. */
static int put(struct lcdterm_pcf8574 *pcf, u8 levels)
{
	pcf->levels = levels;
	pcf->owed_ns -= min(pcf->owed_ns, pcf->byte_ns);
	pcf->message[pcf->len++] = levels;
	return pcf->len == pcf->max_len ? send(pcf) : 0;
}

static int flush(struct lcdterm_pcf8574 *pcf)
{
	int err = send(pcf);

	pcf->ready = max(pcf->ready, ktime_add_ns(ktime_get(), pcf->owed_ns));
	pcf->owed_ns = 0;
	return err;
}

static u8 light_level(const struct lcdterm_pcf8574 *pcf)
{
	return pcf->lit != pcf->port.light_low ? pcf->port.light : 0;
}

/* Return when a strobe that follows will find the panel ready. */
static int await(struct lcdterm_pcf8574 *pcf)
{
	u32 strobe_ns = STROBE_BYTES * pcf->byte_ns;
	int err = 0;

	if (pcf->owed_ns > strobe_ns + MAX_PADDING * pcf->byte_ns)
		err = flush(pcf);
	while (!err && pcf->owed_ns > strobe_ns)
		err = put(pcf, pcf->levels);
	lcdterm_wait_until(ktime_sub_ns(pcf->ready, strobe_ns));
	return err;
}

static int strobe(struct lcdterm_pcf8574 *pcf, u8 chips, u8 nibble)
{
	const struct lcdterm_port *port = &pcf->port;
	u8 levels = light_level(pcf) | (pcf->levels & port->rs), enable = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(port->data); i++)
		levels |= nibble & BIT(i) ? port->data[i] : 0;
	for (i = 0; i < ARRAY_SIZE(port->enable); i++)
		enable |= chips & BIT(i) ? port->enable[i] : 0;
	return put(pcf, levels | enable) ?: put(pcf, levels);
}

static int put_op(struct lcdterm_pcf8574 *pcf, const struct lcdterm_op *op)
{
	int err = 0;

	/* RS must settle before E rises. */
	if (!(pcf->levels & pcf->port.rs) != !(op->flags & LCDTERM_OP_DATA))
		err = put(pcf, pcf->levels ^ pcf->port.rs);
	err = err ?: await(pcf) ?: strobe(pcf, op->chips, op->value >> 4);
	if (!err && !(op->flags & LCDTERM_OP_SINGLE))
		err = strobe(pcf, op->chips, op->value);
	pcf->owed_ns = op->busy_ns;
	return err;
}

static int pcf_transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = put_op(to_pcf(bus), ops++);
	return err ?: flush(to_pcf(bus));
}

static int pcf_rest(struct lcdterm_bus *bus)
{
	struct lcdterm_pcf8574 *pcf = to_pcf(bus);
	u8 enables = pcf->port.enable[0] | pcf->port.enable[1];
	int err = 0, levels = i2c_smbus_read_byte(pcf->client);

	pcf->known = false;
	if (levels < 0)
		return levels;
	/* The expander powers up with every pin high, so E falls first, and not too soon. */
	if (levels & enables) {
		lcdterm_wait_until(ktime_add_ms(ktime_get(), bus->model->power_up_ms));
		err = put(pcf, (levels & ~enables & ~pcf->port.light) | light_level(pcf));
		pcf->owed_ns = STRAY_READ_NS;
	}
	return err ?: put(pcf, light_level(pcf)) ?: flush(pcf);
}

static int pcf_light(struct lcdterm_bus *bus, bool on)
{
	struct lcdterm_pcf8574 *pcf = to_pcf(bus);

	pcf->lit = on;
	if (!pcf->known)
		return 0;
	return put(pcf, (pcf->levels & ~pcf->port.light) | light_level(pcf)) ?: flush(pcf);
}

static const struct lcdterm_bus_ops pcf_ops = {
	.rest = pcf_rest,
	.transfer = pcf_transfer,
	.light = pcf_light,
};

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

static u16 longest_message(struct i2c_adapter *adapter, u32 byte_ns)
{
	/* The address, start and stop take less than two bytes. */
	int len = clamp_t(int, MESSAGE_NS / byte_ns - 2, 1, LCDTERM_MESSAGE_MAX);

	if (adapter->quirks && adapter->quirks->max_write_len)
		len = min_t(int, len, adapter->quirks->max_write_len);
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return len;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return min(len, 1 + I2C_SMBUS_BLOCK_MAX);
	return 1;
}

/* Set up the rest of @pcf, whose port is filled in. */
void lcdterm_pcf8574_init(struct lcdterm_pcf8574 *pcf, struct i2c_client *client)
{
	u32 hz = clock_hz(client->adapter);

	/* Of an unknown clock, expect the worst for each purpose. */
	pcf->byte_ns = byte_time(hz ?: I2C_MAX_FAST_MODE_FREQ);
	pcf->max_len = longest_message(client->adapter,
				       byte_time(hz ?: I2C_MAX_STANDARD_MODE_FREQ));
	pcf->client = client;
	pcf->bus.ops = &pcf_ops;
	pcf->bus.wire_ns = 2 * STROBE_BYTES * byte_time(hz ?: I2C_MAX_STANDARD_MODE_FREQ);
	pcf->bus.batch = LCDTERM_BATCH_MAX;
	pcf->bus.chips = pcf->port.enable[1] ? 2 : 1;
	pcf->bus.has_light = pcf->port.light;
}
