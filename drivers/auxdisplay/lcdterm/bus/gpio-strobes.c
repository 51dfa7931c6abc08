// SPDX-License-Identifier: GPL-2.0
/*
 * Read and write cycles on GPIO lines, with the datasheets' pulse widths. Those are
 * delays and not deadlines, as the clock of a Raspberry Pi Zero counts microseconds.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus/gpio-strobes.h"
#include "bus/wait.h"

/* What is left of a cycle besides the shortest pulse. */
#define REST_NS	(LCDTERM_CYCLE_NS - LCDTERM_PULSE_NS)

/* The lines that change as a write raises E, with a bit of @levels for each. */
struct offer {
	struct gpio_desc *line[LCDTERM_MAX_LINES];
	unsigned int count;
	unsigned long levels;
};

static struct gpio_desc **enables(struct lcdterm_pins *pins)
{
	return &pins->line[pins->width];
}

/*
 * Writes over PCIe, as on the Raspberry Pi 5, are posted and can land together.
 * A read does not return until they have landed. An expander's writes are not
 * posted, and reading it would be slow.
 */
static void land(const struct lcdterm_pins *pins, struct gpio_desc *line)
{
	if (!pins->can_sleep || !gpiod_cansleep(line))
		gpiod_get_raw_value(line);
}

/* Inline, since three calls in each byte come after the wait and add to its time. */
static __always_inline int set_and_hold(const struct lcdterm_pins *pins, struct gpio_desc **line,
					unsigned int count, unsigned long levels, unsigned int ns)
{
	int err = 0;

	if (pins->can_sleep)
		err = gpiod_set_array_value_cansleep(count, line, NULL, &levels);
	else if (count > 1)
		err = gpiod_set_array_value(count, line, NULL, &levels);
	else
		gpiod_set_value(*line, levels);
	land(pins, line[count - 1]);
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
		       set_and_hold(pins, &pins->rw, 1, 1, LCDTERM_SETUP_NS);
	return set_and_hold(pins, &pins->rw, 1, 0, LCDTERM_SETUP_NS) ?:
	       drive_low(pins->line, pins->width);
}

/* Set RS and R/W for a transfer with these LCDTERM_OP_* flags. */
int lcdterm_pins_select(struct lcdterm_pins *pins, u8 flags)
{
	bool data = flags & LCDTERM_OP_DATA, read = flags & LCDTERM_OP_READ;
	int err = 0;

	if (pins->rs_high != data) {
		pins->rs_high = data;
		err = set_and_hold(pins, &pins->rs, 1, data, LCDTERM_SETUP_NS);
	}
	return err ?: pins->reading != read ? turn_round(pins) : 0;
}

static __always_inline int lower_enables(struct lcdterm_pins *pins, unsigned int ns)
{
	return set_and_hold(pins, enables(pins), pins->chips, 0, ns);
}

/* Data is latched as E falls, so it can change as E rises. Each line costs time. */
static void plan_offer(struct lcdterm_pins *pins, struct offer *offer, u8 chips, u8 bits)
{
	unsigned long wanted = bits | chips << pins->width, change = wanted ^ pins->data;
	unsigned long levels = 0;
	unsigned int i, count = 0;

	for (; change; change &= change - 1) {
		i = __ffs(change);
		levels |= (wanted >> i & 1) << count;
		offer->line[count++] = pins->line[i];
	}
	offer->count = count;
	offer->levels = levels;
	pins->data = bits;
}

/* When to begin @op, if it takes @lead_ns until a controller acts. This does not sleep. */
ktime_t lcdterm_pins_due(const struct lcdterm_pins *pins, const struct lcdterm_op *op, u32 lead_ns)
{
	ktime_t ready = max(pins->ready[__ffs(op->chips)], pins->ready[__fls(op->chips)]);

	return max(ktime_sub_ns(ready, lead_ns), pins->rested_at);
}

/**
 * lcdterm_pins_write() - send a write, and take its controllers to be busy with it
 * @pins: the lines
 * @op: the write, which must be due
 * @latch: gets its times
 * @exact: bracket the last fall of E closely, which delays it a little
 *
 * A write counts when E falls, so its first pulse overlaps the end of the wait for
 * the controllers. That wait is a spin. This sleeps only to end a read, or on an expander.
 *
 * Return: 0 or an error.
 */
int lcdterm_pins_write(struct lcdterm_pins *pins, const struct lcdterm_op *op,
		       struct lcdterm_latch *latch, bool exact)
{
	bool halves = pins->width == 4 && !(op->flags & LCDTERM_OP_SINGLE);
	ktime_t ready = lcdterm_pins_due(pins, op, 0);
	struct offer offer;
	unsigned int chip;
	int err;

	err = lcdterm_pins_select(pins, op->flags);
	plan_offer(pins, &offer, op->chips, op->value >> (8 - pins->width));
	err = err ?: set_and_hold(pins, offer.line, offer.count, offer.levels,
				  LCDTERM_CYCLE_NS - LCDTERM_LOW_NS);
	/* Work on the second nibble is free now, and would delay the byte later. */
	if (halves)
		plan_offer(pins, &offer, op->chips, op->value & 0xf);
	latch->possible = ktime_get();
	latch->before = latch->possible < ready ? lcdterm_spin_until(ready) : latch->possible;

	if (halves) {
		err = err ?: lower_enables(pins, LCDTERM_LOW_NS) ?:
		      set_and_hold(pins, offer.line, offer.count, offer.levels, LCDTERM_PULSE_NS);
		if (exact)
			latch->before = ktime_get();
	}
	err = err ?: lower_enables(pins, 0);
	latch->after = ktime_get();
	ndelay(LCDTERM_HOLD_NS);

	pins->rested_at = ktime_add_ns(latch->after, REST_NS);
	for (chip = 0; chip < pins->chips; chip++)
		if (op->chips & BIT(chip))
			pins->ready[chip] = ktime_add_ns(latch->after, op->busy_ns);
	return err;
}

/* Raise E. Returns what is on the lines, as the top of a byte, or an error. */
int lcdterm_pins_read_begin(struct lcdterm_pins *pins, u8 chips)
{
	unsigned long bits = 0;

	return set_and_hold(pins, enables(pins), pins->chips, chips, LCDTERM_PULSE_NS) ?:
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
	land(pins, *enables(pins));
	ndelay(LCDTERM_HOLD_NS);
	pins->data = 0;
	pins->rs_high = false;
	pins->reading = false;
	return drive_low(&pins->rw, 1) ?: drive_low(&pins->rs, 1) ?:
	       drive_low(pins->line, pins->width);
}

static int get_lines(struct device *dev, struct lcdterm_pins *pins, const char *name,
		     struct gpio_desc **line, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		line[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(line[i]))
			return dev_err_probe(dev, PTR_ERR(line[i]), "%s-gpios: no line\n", name);
		pins->can_sleep |= gpiod_cansleep(line[i]);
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
	return get_lines(dev, pins, "enable", enables(pins), chips) ?:
	       get_lines(dev, pins, "rw", &pins->rw, gpiod_count(dev, "rw") > 0) ?:
	       get_lines(dev, pins, "rs", &pins->rs, 1) ?:
	       get_lines(dev, pins, "data", pins->line, width);
}
