// SPDX-License-Identifier: GPL-2.0
/*
 * The bus to a controller with its own I2C. It cannot say that it is busy, and
 * every byte but a control byte sets it to work, so there is nothing to pad with.
 * Each transfer goes in the shortest of three forms that takes long enough.
 */

#include "bus/native.h"
#include "bus/wait.h"
#include "chip/boards.h"

/* A form's value is the bytes that it takes. */
enum form {
	STREAMED = 1,	/* under the last control byte */
	PAIRED,		/* with a control byte of its own */
	ADDRESSED,	/* in a new message, after a repeated start */
};

static struct lcdterm_native *to_native(struct lcdterm_bus *bus)
{
	return container_of(bus, struct lcdterm_native, bus);
}

static int flush(struct lcdterm_native *native)
{
	const struct lcdterm_link *link = &native->link;
	int result;

	if (!native->count)
		return 0;
	lcdterm_idle_until(&native->bus, ktime_sub_ns(native->ready, ADDRESSED * link->byte_ns));
	if (native->count == 1) {
		result = lcdterm_link_send(link, native->bytes, native->len);
	} else {
		result = i2c_transfer(link->client->adapter, native->message, native->count);
		result = result < 0 || result == native->count ? result : -EIO;
	}

	native->ready = ktime_add_ns(ktime_get(), native->owed_ns);
	native->count = 0;
	native->len = 0;
	return min(result, 0);
}

static enum form shortest_form(const struct lcdterm_native *native, u8 control)
{
	u32 byte_ns = native->link.byte_ns;

	if (!native->count || native->owed_ns > PAIRED * byte_ns)
		return ADDRESSED;
	if (*native->control == control && native->owed_ns <= STREAMED * byte_ns)
		return STREAMED;
	/* A stream lasts to the end of its message. */
	return native->control == &native->bytes[native->len - PAIRED] ? PAIRED : ADDRESSED;
}

static bool fits(const struct lcdterm_native *native, enum form form)
{
	const struct lcdterm_link *link = &native->link;

	if (form == ADDRESSED &&
	    (native->count == native->max_count || native->owed_ns > ADDRESSED * link->byte_ns))
		return false;
	/* The limit leaves out the first address. */
	return native->len + native->count + form <= link->max_len + 1;
}

static int put_op(struct lcdterm_native *native, const struct lcdterm_op *op)
{
	u8 control = op->flags & LCDTERM_OP_DATA ? LCDTERM_CONTROL_DATA : 0;
	const struct i2c_client *client = native->link.client;
	enum form form = shortest_form(native, control);

	if (!fits(native, form)) {
		int err = flush(native);

		if (err)
			return err;
		form = ADDRESSED;
	}

	if (form == ADDRESSED)
		native->message[native->count++] = (struct i2c_msg) {
			.addr = client->addr,
			.buf = &native->bytes[native->len],
		};
	else if (form == PAIRED)
		*native->control |= LCDTERM_CONTROL_MORE;
	if (form != STREAMED) {
		native->control = &native->bytes[native->len++];
		*native->control = control;
	}
	native->bytes[native->len++] = op->value;
	native->message[native->count - 1].len += min_t(int, form, PAIRED);
	native->owed_ns = op->busy_ns;
	return 0;
}

static int native_transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = put_op(to_native(bus), ops++);
	return err ?: flush(to_native(bus));
}

/* A read can hang some of these chips. A control byte alone does nothing. */
static int native_identify(struct lcdterm_bus *bus)
{
	return i2c_smbus_write_byte(to_native(bus)->link.client, 0);
}

static int native_rest(struct lcdterm_bus *bus)
{
	if (bus->has_light)
		lcdterm_lamp_refresh(&to_native(bus)->lamp);
	return 0;
}

static int native_light(struct lcdterm_bus *bus, const struct lcdterm_glow *glow)
{
	lcdterm_lamp_set(&to_native(bus)->lamp, glow);
	return 0;
}

static const struct lcdterm_bus_ops native_ops = {
	.identify = native_identify,
	.rest = native_rest,
	.transfer = native_transfer,
	.light = native_light,
};

static u8 most_messages(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C) ||
	    (quirks && (quirks->max_num_msgs || quirks->flags & I2C_AQ_COMB)))
		return 1;
	return LCDTERM_MESSAGES;
}

/* @native must be zeroed. An error is logged. */
int lcdterm_native_init(struct lcdterm_native *native, struct i2c_client *client)
{
	int err = lcdterm_link_init(&native->link, client, true);

	native->max_count = most_messages(client->adapter);
	native->bus.ops = &native_ops;
	native->bus.wire_ns = native->link.usual_byte_ns;
	native->bus.batch = LCDTERM_BATCH_MAX;
	native->bus.chips = 1;
	native->bus.eight_bit = true;
	return err;
}
