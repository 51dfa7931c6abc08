// SPDX-License-Identifier: GPL-2.0
/*
 * The bus to a controller that speaks I2C itself. Such a controller cannot say that it is busy, and
 * it executes every byte but a control byte, so there is no harmless byte to pad a wait with.
 * Instead, a transfer can be sent as one, two or three bytes, and each goes in the shortest form
 * that lasts until the controller has finished the one before.
 *
 * Every message ends with a stop, as in the vendors' libraries. The Raspberry Pi's controller and
 * some USB bridges cannot be trusted with two writes in one I2C transfer.
 */

#include "board/boards.h"
#include "bus/native.h"
#include "bus/wait.h"

/* The ways to send a transfer. Each value is the number of bytes that it takes on the bus. */
enum form {
	STREAMED = 1,	/* under the last control byte */
	PAIRED,		/* with a control byte of its own */
	ADDRESSED,	/* in a new message */
};

static struct lcdterm_native *to_native(struct lcdterm_bus *bus)
{
	return container_of(bus, struct lcdterm_native, bus);
}

static int flush(struct lcdterm_native *native)
{
	const struct lcdterm_link *link = &native->link;
	int err;

	if (!native->len)
		return 0;
	lcdterm_idle_until(&native->bus, ktime_sub_ns(native->ready, ADDRESSED * link->byte_ns));
	err = lcdterm_link_send(link, native->message, native->len);
	native->ready = ktime_add_ns(ktime_get(), native->owed_ns);
	native->len = 0;
	return err;
}

static enum form shortest_form(const struct lcdterm_native *native, u8 control)
{
	u32 byte_ns = native->link.byte_ns;
	int room = native->link.max_len - native->len;

	if (!native->len || native->owed_ns > PAIRED * byte_ns)
		return ADDRESSED;
	if (*native->control == control && native->owed_ns <= STREAMED * byte_ns)
		return room >= STREAMED ? STREAMED : ADDRESSED;
	/* Once a control byte has begun a stream, no other can follow in the same message. */
	if (native->control != &native->message[native->len - PAIRED])
		return ADDRESSED;
	return room >= PAIRED ? PAIRED : ADDRESSED;
}

static int put_op(struct lcdterm_native *native, const struct lcdterm_op *op)
{
	u8 control = op->flags & LCDTERM_OP_DATA ? LCDTERM_CONTROL_DATA : 0;
	enum form form = shortest_form(native, control);
	int err;

	if (form == ADDRESSED) {
		err = flush(native);
		if (err)
			return err;
	}
	if (form == PAIRED)
		*native->control |= LCDTERM_CONTROL_MORE;
	if (form != STREAMED) {
		native->control = &native->message[native->len++];
		*native->control = control;
	}
	native->message[native->len++] = op->value;
	native->owed_ns = op->busy_ns;
	return 0;
}

static int native_transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = put_op(to_native(bus), ops++);
	if (err)
		return err;
	return flush(to_native(bus));
}

/* A read can hang some of these chips. A control byte alone does nothing. */
static int native_identify(struct lcdterm_bus *bus)
{
	return i2c_smbus_write_byte(to_native(bus)->link.client, 0);
}

static const struct lcdterm_bus_ops native_ops = {
	.identify = native_identify,
	.transfer = native_transfer,
};

/* @native must be zeroed. An error is logged. */
int lcdterm_native_init(struct lcdterm_native *native, struct i2c_client *client)
{
	int err = lcdterm_link_init(&native->link, client, &native->bus.meter, true);

	if (err)
		return err;
	native->bus.ops = &native_ops;
	native->bus.wire_ns = native->link.usual_byte_ns;
	native->bus.batch = LCDTERM_BATCH_MAX;
	native->bus.chips = 1;
	native->bus.eight_bit = true;
	native->bus.in_messages = true;
	return 0;
}
