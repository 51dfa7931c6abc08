// SPDX-License-Identifier: GPL-2.0
/* Read and write cycles on GPIO lines, with the datasheets' pulse widths. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus/gpio-strobes.h"

/* What is left of a cycle besides the shortest pulse. */
#define REST_NS	(LCDTERM_CYCLE_NS - LCDTERM_PULSE_NS)

static struct gpio_desc **enables(struct lcdterm_pins *pins)
{
	return &pins->line[pins->width];
}

/*
 * Writes over PCIe, as on the Raspberry Pi 5, are posted and can land together.
 * A read does not return until they have landed. An expander's writes are not
 * posted, and reading it would be slow.
 */
static void land(struct gpio_desc *line)
{
	if (!gpiod_cansleep(line))
		gpiod_get_raw_value(line);
}

static int set_and_hold(struct gpio_desc **line, unsigned int count, unsigned long levels,
			unsigned int ns)
{
	int err = 0;

	if (count == 1)
		gpiod_set_value_cansleep(*line, levels);
	else
		err = gpiod_set_array_value_cansleep(count, line, NULL, &levels);
	land(line[count - 1]);
	if (ns)
		ndelay(ns);
	return err;
}

static int drive_low(struct gpio_desc **line, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = gpiod_direction_output(*line++, 0);
	return err;
}

static int let_go(struct gpio_desc **line, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = gpiod_direction_input(*line++);
	return err;
}

/* Whoever drives the data lines lets go of them before the other may start. */
static int turn_round(struct lcdterm_pins *pins)
{
	pins->reading = !pins->reading;
	pins->data = 0;
	if (pins->reading)
		return let_go(pins->line, pins->width) ?:
		       set_and_hold(&pins->rw, 1, 1, LCDTERM_SETUP_NS);
	return set_and_hold(&pins->rw, 1, 0, LCDTERM_SETUP_NS) ?:
	       drive_low(pins->line, pins->width);
}

/* Set RS and R/W for a transfer with these LCDTERM_OP_* flags. */
int lcdterm_pins_select(struct lcdterm_pins *pins, u8 flags)
{
	bool data = flags & LCDTERM_OP_DATA, read = flags & LCDTERM_OP_READ;
	int err = 0;

	if (pins->rs_high != data) {
		pins->rs_high = data;
		err = set_and_hold(&pins->rs, 1, data, LCDTERM_SETUP_NS);
	}
	return err ?: pins->reading != read ? turn_round(pins) : 0;
}

static int lower_enables(struct lcdterm_pins *pins, unsigned int ns)
{
	return set_and_hold(enables(pins), pins->chips, 0, ns);
}

/* Data is latched as E falls, so it can change as E rises. Each line costs time. */
static void plan_offer(struct lcdterm_pins *pins, u8 chips, u8 bits)
{
	unsigned long wanted = bits | chips << pins->width, change = wanted ^ pins->data;
	struct lcdterm_offer *offer = &pins->offer;
	unsigned int i;

	offer->count = 0;
	offer->levels = 0;
	for_each_set_bit(i, &change, ARRAY_SIZE(pins->line)) {
		offer->levels |= (wanted >> i & 1) << offer->count;
		offer->line[offer->count++] = pins->line[i];
	}
	pins->data = bits;
}

static int make_offer(struct lcdterm_offer *offer, unsigned int ns)
{
	return set_and_hold(offer->line, offer->count, offer->levels, ns);
}

/* The first step of a write: a busy controller takes no notice yet. */
int lcdterm_pins_write_offer(struct lcdterm_pins *pins, const struct lcdterm_op *op)
{
	int err;

	plan_offer(pins, op->chips, op->value >> (8 - pins->width));
	err = make_offer(&pins->offer, LCDTERM_CYCLE_NS - LCDTERM_LOW_NS);

	/* Work on the second nibble is free now, and would delay the byte later. */
	if (pins->width == 8 || (op->flags & LCDTERM_OP_SINGLE))
		pins->offer.count = 0;
	else
		plan_offer(pins, op->chips, op->value & 0xf);
	return err;
}

/* The second, on a controller that is ready: all but the last fall of E. */
int lcdterm_pins_write_on(struct lcdterm_pins *pins)
{
	if (!pins->offer.count)
		return 0;
	return lower_enables(pins, LCDTERM_LOW_NS) ?: make_offer(&pins->offer, LCDTERM_PULSE_NS);
}

/* The last. The caller must leave all lines alone for LCDTERM_HOLD_NS, and E for a cycle. */
int lcdterm_pins_write_latch(struct lcdterm_pins *pins)
{
	return lower_enables(pins, 0);
}

/* Raise E. Returns what is on the lines, as the top of a byte, or an error. */
int lcdterm_pins_read_begin(struct lcdterm_pins *pins, u8 chips)
{
	unsigned long bits = 0;

	return set_and_hold(enables(pins), pins->chips, chips, LCDTERM_PULSE_NS) ?:
	       gpiod_get_array_value_cansleep(pins->width, pins->line, NULL, &bits) ?:
	       (int)bits << (8 - pins->width);
}

/* Finish the read that gave @first. Returns the whole byte, or an error. */
int lcdterm_pins_read_end(struct lcdterm_pins *pins, u8 chips, u8 first)
{
	int second, err = lower_enables(pins, REST_NS);

	if (err || pins->width == 8)
		return err ?: first;
	second = lcdterm_pins_read_begin(pins, chips);
	if (second < 0)
		return second;
	return lower_enables(pins, REST_NS) ?: first | second >> 4;
}

/* In this order, a panel that is being read lets go before the data lines are driven. */
int lcdterm_pins_rest(struct lcdterm_pins *pins)
{
	int err = drive_low(enables(pins), pins->chips);

	if (err)
		return err;
	land(*enables(pins));
	ndelay(LCDTERM_HOLD_NS);
	pins->data = 0;
	pins->rs_high = false;
	pins->reading = false;
	return drive_low(&pins->rw, 1) ?: drive_low(&pins->rs, 1) ?:
	       drive_low(pins->line, pins->width);
}

static int get_lines(struct device *dev, const char *name, struct gpio_desc **line,
		     unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		line[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(line[i]))
			return dev_err_probe(dev, PTR_ERR(line[i]), "%s-gpios: no line\n", name);
	}
	return 0;
}

int devm_lcdterm_pins_get(struct device *dev, struct lcdterm_pins *pins)
{
	int chips = gpiod_count(dev, "enable"), width = gpiod_count(dev, "data");

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	if (chips < 1 || chips > LCDTERM_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");
	pins->width = width;
	pins->chips = chips;

	/* The order is that of lcdterm_pins_rest(). */
	return get_lines(dev, "enable", enables(pins), chips) ?:
	       get_lines(dev, "rw", &pins->rw, gpiod_count(dev, "rw") > 0) ?:
	       get_lines(dev, "rs", &pins->rs, 1) ?:
	       get_lines(dev, "data", pins->line, width);
}
