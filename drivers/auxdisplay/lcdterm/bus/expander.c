// SPDX-License-Identifier: GPL-2.0
/*
 * The bus through an I/O expander. Each byte of an I2C message sets eight pins, so one message
 * carries many characters, and the I2C clock paces them. Where that clock is faster than the
 * controller, bytes are repeated as padding.
 *
 * Every byte also sets the spare pins of the panel's port. This file keeps those at the levels
 * that it has been given, and does not know what they are wired to.
 */

#include <linux/i2c.h>

#include "bus/expander.h"
#include "bus/wait.h"

/* E rises with one byte, and the controller latches when it falls with the next. */
#define STROBE_BYTES	2
/* A wait of more than this many bytes ends the message instead, which frees the I2C bus. */
#define MAX_PADDING	4
/* An MCP23017 has this many registers, which plain reads go through in turn. */
#define MOST_REGISTERS	22

static struct lcdterm_expander *to_expander(struct lcdterm_bus *bus)
{
	return container_of(bus, struct lcdterm_expander, bus);
}

static int send(struct lcdterm_expander *exp)
{
	int err, len = exp->len;

	exp->len = 0;
	if (!len)
		return 0;
	err = lcdterm_link_send(&exp->link, exp->message, len);
	exp->known = !err;
	return err;
}

/* Add a byte to the message. A full one is sent: a split only adds time, so it is always safe. */
static int put(struct lcdterm_expander *exp, u8 levels)
{
	if (!exp->len && exp->chip->has_registers)
		exp->message[exp->len++] = exp->chip->latch;
	exp->levels = levels;
	exp->owed_ns -= min(exp->owed_ns, exp->link.byte_ns);
	exp->message[exp->len++] = levels;
	return exp->len == exp->link.max_len ? send(exp) : 0;
}

/* Send the message, and note when the controller will be ready after it. */
static int finish(struct lcdterm_expander *exp)
{
	int err = send(exp);

	exp->ready = max(exp->ready, ktime_add_ns(ktime_get(), exp->owed_ns));
	exp->owed_ns = 0;
	return err;
}

static int put_last(struct lcdterm_expander *exp, u8 levels)
{
	int err = put(exp, levels);

	if (err)
		return err;
	return finish(exp);
}

/* @levels of the panel's port, with the spare pins as they are to be. */
static u8 with_spare(const struct lcdterm_expander *exp, u8 levels)
{
	return (levels & ~exp->spare.outputs) | exp->spare.high;
}

/* An MCP230xx that has lost power would spread a stream of levels over all its registers. */
static int check_set_up(const struct lcdterm_expander *exp)
{
	int iocon;

	if (!exp->chip->has_registers)
		return 0;
	iocon = lcdterm_link_read(&exp->link, LCDTERM_IOCON);
	if (iocon < 0)
		return iocon;
	return iocon == exp->chip->iocon ? 0 : -ESTALE;
}

/* Pad or wait, so that the strobe that follows will find the controller ready. */
static int await(struct lcdterm_expander *exp)
{
	u32 strobe_ns = STROBE_BYTES * exp->link.byte_ns;
	int err = 0;

	if (exp->owed_ns > strobe_ns + MAX_PADDING * exp->link.byte_ns)
		err = finish(exp);
	while (!err && exp->owed_ns > strobe_ns)
		err = put(exp, exp->levels);
	if (exp->ready)
		lcdterm_idle_until(&exp->bus, ktime_sub_ns(exp->ready, strobe_ns));
	exp->ready = 0;
	return err;
}

static int strobe(struct lcdterm_expander *exp, u8 chips, u8 nibble)
{
	const struct lcdterm_port *port = &exp->port;
	u8 levels = (exp->levels & port->rs) | exp->spare.high | lcdterm_port_data(port, nibble);
	int err;

	err = put(exp, levels | lcdterm_port_enables(port, chips));
	if (err)
		return err;
	return put(exp, levels);
}

static int put_op(struct lcdterm_expander *exp, const struct lcdterm_op *op)
{
	int err;

	/* RS must settle before E rises. */
	if (!(exp->levels & exp->port.rs) != !(op->flags & LCDTERM_OP_DATA)) {
		err = put(exp, exp->levels ^ exp->port.rs);
		if (err)
			goto out;
	}
	err = await(exp);
	if (err)
		goto out;
	err = strobe(exp, op->chips, op->value >> 4);
	if (!err && !(op->flags & LCDTERM_OP_SINGLE))
		err = strobe(exp, op->chips, op->value);
out:
	exp->owed_ns = op->busy_ns;
	return err;
}

static int expander_transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	struct lcdterm_expander *exp = to_expander(bus);
	int err = check_set_up(exp);

	while (count-- && !err)
		err = put_op(exp, ops++);
	if (err)
		return err;
	return finish(exp);
}

/* Returns the levels of the panel's port, or an error. */
static int read_levels(const struct lcdterm_expander *exp)
{
	if (exp->chip->has_registers)
		return i2c_smbus_read_byte_data(exp->link.client, exp->chip->latch);
	return i2c_smbus_read_byte(exp->link.client);
}

/*
 * A PCF8574 powers up with every pin high. E must then fall before any other line of the panel
 * moves, and not before the controller has finished its own reset.
 */
static int lower_enables(struct lcdterm_expander *exp, u8 levels)
{
	u8 enables = lcdterm_port_enables(&exp->port, U8_MAX);
	int err;

	if (!(levels & enables))
		return 0;
	lcdterm_idle_until(&exp->bus, ktime_add_ms(ktime_get(), exp->bus.model->power_up_ms));
	err = put(exp, with_spare(exp, levels & ~enables));
	exp->owed_ns = LCDTERM_STRAY_READ_NS;
	return err;
}

/* Give the panel's lines these @levels, and the spare pins of both ports theirs. */
static int set_all_pins(struct lcdterm_expander *exp, u8 levels)
{
	struct lcdterm_registers other = lcdterm_expander_other_port(exp->chip, exp->spare);
	int err;

	exp->spare_pending = false;
	err = put_last(exp, with_spare(exp, levels));
	if (err)
		return err;
	return lcdterm_write_registers(exp->link.client, &other);
}

static int expander_rest(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *exp = to_expander(bus);
	struct lcdterm_registers directions;
	int err, levels;

	exp->known = false;
	mutex_lock(&exp->set_up_lock);
	err = lcdterm_write_registers(exp->link.client, &exp->chip->set_up);
	mutex_unlock(&exp->set_up_lock);
	if (err)
		return err;

	levels = read_levels(exp);
	if (levels < 0)
		return levels;
	err = lower_enables(exp, levels);
	if (err)
		return err;
	err = set_all_pins(exp, 0);
	if (err)
		return err;

	directions = lcdterm_expander_directions(exp->chip, exp->spare);
	return lcdterm_write_registers(exp->link.client, &directions);
}

/* After a failure the panel's lines are unknown. The rest that must follow sends the spare pins. */
static int expander_flush(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *exp = to_expander(bus);
	int err;

	if (!exp->spare_pending || !exp->known)
		return 0;
	err = check_set_up(exp);
	if (err)
		return err;
	return set_all_pins(exp, exp->levels);
}

/* Other software expects the registers where they are at power-on, and no input inverted. */
static void expander_leave(struct lcdterm_bus *bus)
{
	const struct lcdterm_expander *exp = to_expander(bus);

	if (exp->chip->inputs && !check_set_up(exp))
		i2c_smbus_write_byte_data(exp->link.client, LCDTERM_IPOL, 0);
	if (exp->chip->has_registers)
		i2c_smbus_write_byte_data(exp->link.client, LCDTERM_IOCON, 0);
}

static int identify_mcp(struct lcdterm_expander *exp)
{
	int err;

	err = i2c_smbus_write_byte_data(exp->link.client, LCDTERM_IOCON, LCDTERM_IOCON_PROBE);
	if (err)
		return err;
	err = check_set_up(exp);
	if (err != -ESTALE)
		return err;
	expander_leave(&exp->bus);
	return -ENODEV;
}

/*
 * A PCF8574 gives the same byte at every read, and reads back what it was sent. Most chips with
 * registers fail the first test, and so are never written to.
 */
static int identify_pcf(struct lcdterm_expander *exp)
{
	const struct lcdterm_port *port = &exp->port;
	u8 enables = lcdterm_port_enables(port, U8_MAX), data = lcdterm_port_data(port, U8_MAX);
	int i, err, first = read_levels(exp), levels = first;

	for (i = 0; i < MOST_REGISTERS && levels >= 0; i++) {
		levels = read_levels(exp);
		if (levels >= 0 && (levels ^ first) & (enables | port->rs))
			return -ENODEV;
	}
	if (levels < 0)
		return levels;

	err = lower_enables(exp, levels);
	if (err)
		return err;
	err = put_last(exp, with_spare(exp, data));
	if (err)
		return err;
	levels = read_levels(exp);
	if (levels < 0)
		return levels;
	/* The spare pins are left out, because a transistor's base can pull one low. */
	return (levels & (enables | port->rs | data)) == data ? 0 : -ENODEV;
}

static int expander_identify(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *exp = to_expander(bus);

	return exp->chip->has_registers ? identify_mcp(exp) : identify_pcf(exp);
}

static const struct lcdterm_bus_ops expander_ops = {
	.identify = expander_identify,
	.rest = expander_rest,
	.transfer = expander_transfer,
	.flush = expander_flush,
	.leave = expander_leave,
};

/*
 * Give spare pins new levels, which the bus's next flush or rest sends. A pin becomes an output
 * at the first rest after it has been set. Only the user of the bus may call this.
 */
void lcdterm_expander_set_spare(struct lcdterm_expander *exp, struct lcdterm_spare_pins change)
{
	lcdterm_spare_pins_set(&exp->spare, change);
	exp->spare_pending = true;
}

/*
 * Returns the inputs in @mask that are pulled low, or none if the chip cannot be trusted now.
 * Any task may call this at any time, so it bypasses the link, whose meter is the worker's.
 */
u8 lcdterm_expander_read_inputs(struct lcdterm_expander *exp, u8 mask)
{
	struct i2c_client *client = exp->link.client;
	int low;

	mutex_lock(&exp->set_up_lock);
	low = i2c_smbus_read_byte_data(client, exp->chip->inputs);
	low = max(low, 0) & mask;
	if (low && i2c_smbus_read_byte_data(client, LCDTERM_IOCON) != exp->chip->iocon)
		low = 0;
	mutex_unlock(&exp->set_up_lock);
	return low;
}

/* @exp must be zeroed. Nothing is sent yet. An error is logged. */
int lcdterm_expander_init(struct lcdterm_expander *exp, struct i2c_client *client,
			  const struct lcdterm_expander_chip *chip, const struct lcdterm_port *port)
{
	int err = lcdterm_link_init(&exp->link, client, &exp->bus.meter, chip->has_registers);

	if (err)
		return err;
	exp->chip = chip;
	exp->port = *port;
	exp->spare = chip->spare;
	mutex_init(&exp->set_up_lock);
	exp->bus.ops = &expander_ops;
	exp->bus.wire_ns = 2 * STROBE_BYTES * exp->link.usual_byte_ns;
	exp->bus.batch = LCDTERM_BATCH_MAX;
	exp->bus.chips = port->enable[1] ? 2 : 1;
	exp->bus.in_messages = true;
	return 0;
}
