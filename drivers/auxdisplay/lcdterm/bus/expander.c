// SPDX-License-Identifier: GPL-2.0
/*
 * The bus behind an I/O expander. Each byte of an I2C message sets eight pins, so
 * one message carries many characters, and the I2C clock paces them.
 */

#include <linux/i2c.h>

#include "bus/expander.h"
#include "bus/wait.h"

/* E rises with one byte, and latches with the next. */
#define STROBE_BYTES	2
/* A longer wait than this many bytes ends the message, and frees the bus. */
#define MAX_PADDING	4
/* Reads of an MCP23017 go round this many registers. */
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

/* Splitting a message only adds time, so it is safe at any byte. */
static int put(struct lcdterm_expander *exp, u8 levels)
{
	if (!exp->len && exp->chip->latch)
		exp->message[exp->len++] = exp->chip->latch;
	exp->levels = levels;
	exp->owed_ns -= min(exp->owed_ns, exp->link.byte_ns);
	exp->message[exp->len++] = levels;
	return exp->len == exp->link.max_len ? send(exp) : 0;
}

static int flush(struct lcdterm_expander *exp)
{
	int err = send(exp);

	exp->ready = max(exp->ready, ktime_add_ns(ktime_get(), exp->owed_ns));
	exp->owed_ns = 0;
	return err;
}

static u8 light_level(const struct lcdterm_expander *exp)
{
	bool lit = lcdterm_glow_switched(&exp->glow, LCDTERM_BLUE);

	return lit != exp->port.light_low ? exp->port.light : 0;
}

static int set_tint(const struct lcdterm_expander *exp)
{
	const struct lcdterm_expander_chip *chip = exp->chip;
	u8 dark = (lcdterm_glow_switched(&exp->glow, LCDTERM_RED) ? 0 : chip->red) |
		  (lcdterm_glow_switched(&exp->glow, LCDTERM_GREEN) ? 0 : chip->green);

	return chip->tint ? i2c_smbus_write_byte_data(exp->link.client, chip->tint, dark) : 0;
}

/* A chip that has lost power would spread a stream over all its registers. */
static int check_set_up(const struct lcdterm_expander *exp)
{
	int iocon;

	if (!exp->chip->latch)
		return 0;
	iocon = lcdterm_link_read(&exp->link, LCDTERM_IOCON);
	return iocon < 0 ? iocon : iocon == exp->chip->iocon ? 0 : -ESTALE;
}

/* Return when a strobe that follows will find the panel ready. */
static int await(struct lcdterm_expander *exp)
{
	u32 strobe_ns = STROBE_BYTES * exp->link.byte_ns;
	int err = 0;

	if (exp->owed_ns > strobe_ns + MAX_PADDING * exp->link.byte_ns)
		err = flush(exp);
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
	u8 levels = (exp->levels & (port->light | port->rs)) | lcdterm_port_data(port, nibble);

	return put(exp, levels | lcdterm_port_enables(port, chips)) ?: put(exp, levels);
}

static int put_op(struct lcdterm_expander *exp, const struct lcdterm_op *op)
{
	int err = 0;

	/* RS must settle before E rises. */
	if (!(exp->levels & exp->port.rs) != !(op->flags & LCDTERM_OP_DATA))
		err = put(exp, exp->levels ^ exp->port.rs);
	err = err ?: await(exp) ?: strobe(exp, op->chips, op->value >> 4);
	if (!err && !(op->flags & LCDTERM_OP_SINGLE))
		err = strobe(exp, op->chips, op->value);
	exp->owed_ns = op->busy_ns;
	return err;
}

static int expander_transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	struct lcdterm_expander *exp = to_expander(bus);
	int err = check_set_up(exp);

	while (count-- && !err)
		err = put_op(exp, ops++);
	return err ?: flush(exp);
}

static int read_levels(const struct lcdterm_expander *exp)
{
	struct i2c_client *client = exp->link.client;

	return exp->chip->latch ? i2c_smbus_read_byte_data(client, exp->chip->latch) :
				  i2c_smbus_read_byte(client);
}

/* A PCF8574 powers up with every pin high, so E falls first, and not too soon. */
static int lower_enables(struct lcdterm_expander *exp, u8 levels)
{
	u8 enables = lcdterm_port_enables(&exp->port, U8_MAX);
	int err;

	if (!(levels & enables))
		return 0;
	lcdterm_idle_until(&exp->bus, ktime_add_ms(ktime_get(), exp->bus.model->power_up_ms));
	err = put(exp, (levels & ~enables & ~exp->port.light) | light_level(exp));
	exp->owed_ns = LCDTERM_STRAY_READ_NS;
	return err;
}

static int set_up(struct lcdterm_expander *exp)
{
	int err;

	mutex_lock(&exp->set_up_lock);
	err = lcdterm_write_registers(exp->link.client, &exp->chip->set_up);
	mutex_unlock(&exp->set_up_lock);
	return err;
}

static int expander_rest(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *exp = to_expander(bus);
	struct i2c_client *client = exp->link.client;
	int levels = set_up(exp) ?: read_levels(exp);

	exp->known = false;
	if (levels < 0)
		return levels;
	return lower_enables(exp, levels) ?: put(exp, light_level(exp)) ?: flush(exp) ?:
	       set_tint(exp) ?: lcdterm_write_registers(client, &exp->chip->drive);
}

static int expander_light(struct lcdterm_bus *bus, const struct lcdterm_glow *glow)
{
	struct lcdterm_expander *exp = to_expander(bus);

	exp->glow = *glow;
	if (!exp->known)
		return 0;
	return check_set_up(exp) ?: put(exp, (exp->levels & ~exp->port.light) | light_level(exp)) ?:
	       flush(exp) ?: set_tint(exp);
}

/* This is not the worker, so it goes past the link and its meter. */
static u8 expander_keys(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *exp = to_expander(bus);
	struct i2c_client *client = exp->link.client;
	int down;

	mutex_lock(&exp->set_up_lock);
	down = i2c_smbus_read_byte_data(client, exp->chip->keys);
	down = max(down, 0) & (BIT(LCDTERM_KEYS) - 1);
	if (down && i2c_smbus_read_byte_data(client, LCDTERM_IOCON) != exp->chip->iocon)
		down = 0;
	mutex_unlock(&exp->set_up_lock);
	return down;
}

/* Other software expects the registers where they are at power-on. */
static void expander_leave(struct lcdterm_bus *bus)
{
	const struct lcdterm_expander *exp = to_expander(bus);

	if (exp->chip->latch)
		i2c_smbus_write_byte_data(exp->link.client, LCDTERM_IOCON, 0);
}

static int identify_mcp(struct lcdterm_expander *exp)
{
	int err = i2c_smbus_write_byte_data(exp->link.client, LCDTERM_IOCON, LCDTERM_IOCON_PROBE) ?:
		  check_set_up(exp);

	if (err != -ESTALE)
		return err;
	expander_leave(&exp->bus);
	return -ENODEV;
}

/*
 * A PCF8574 reads back what it was sent, on the pins that nothing else pulls at. Reads alone
 * give away most chips with registers, and those are not written to.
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

	/* The backlight's pin is no test: a transistor may pull it low. */
	err = lower_enables(exp, levels) ?: put(exp, light_level(exp) | data) ?: flush(exp);
	levels = err ?: read_levels(exp);
	if (levels < 0)
		return levels;
	return (levels & (enables | port->rs | data)) == data ? 0 : -ENODEV;
}

static int expander_identify(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *exp = to_expander(bus);

	return exp->chip->latch ? identify_mcp(exp) : identify_pcf(exp);
}

static const struct lcdterm_bus_ops expander_ops = {
	.identify = expander_identify,
	.rest = expander_rest,
	.transfer = expander_transfer,
	.light = expander_light,
	.keys = expander_keys,
	.leave = expander_leave,
};

/* Set up the rest of @exp, whose chip and port are filled in. An error is logged. */
int lcdterm_expander_init(struct lcdterm_expander *exp, struct i2c_client *client)
{
	int err = lcdterm_link_init(&exp->link, client, &exp->bus.meter, exp->chip->latch);

	mutex_init(&exp->set_up_lock);
	exp->bus.ops = &expander_ops;
	exp->bus.wire_ns = 2 * STROBE_BYTES * exp->link.usual_byte_ns;
	exp->bus.batch = LCDTERM_BATCH_MAX;
	exp->bus.chips = exp->port.enable[1] ? 2 : 1;
	exp->bus.has_light = exp->port.light;
	exp->bus.has_color = exp->chip->tint;
	exp->bus.has_keys = exp->chip->keys;
	return err;
}
