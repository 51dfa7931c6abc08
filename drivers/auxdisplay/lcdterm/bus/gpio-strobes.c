// SPDX-License-Identifier: GPL-2.0
/*
 * Performs single read and write cycles of the HD44780's parallel bus on GPIO lines. Every
 * cycle keeps the datasheets' set-up, pulse and hold times, and the host and the panel never
 * drive the data lines at the same time.
 *
 * Those short times are kept with ndelay() and not by watching the clock, because the clock of
 * a Raspberry Pi Zero only counts whole microseconds.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus/gpio-strobes.h"
#include "bus/wait.h"

/* How long E must stay low after the shortest pulse, to complete the cycle time. */
#define REST_NS	(LCDTERM_CYCLE_NS - LCDTERM_PULSE_NS)

/* The lines that change when a write raises E. Bit n of @levels is the new level of @line[n]. */
struct change {
	struct gpio_desc *line[LCDTERM_MAX_LINES];
	unsigned int count;
	unsigned long levels;
};

/*
 * Writes over PCIe, as on the Raspberry Pi 5, are posted, so two of them can reach the pins
 * together despite a delay between them. Reading a line back forces them out. An expander's
 * writes are not posted, and reading it would be slow.
 */
static void flush_writes(const struct lcdterm_pins *pins, struct gpio_desc *line)
{
	if (!pins->can_sleep || !gpiod_cansleep(line))
		gpiod_get_raw_value(line);
}

/*
 * Set some lines, and hold them for @ns. This is inlined because each byte makes three calls
 * after the controller is ready, so their overhead adds directly to the time of a frame.
 */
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
	flush_writes(pins, line[count - 1]);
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

/* A panic can come at any moment, so @reading is cleared only once all the lines are outputs. */
static int drive_data_low(struct lcdterm_pins *pins)
{
	int err = drive_low(pins->line, pins->width);

	if (!err)
		pins->reading = false;
	return err;
}

static int make_inputs(struct gpio_desc **line, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = gpiod_direction_input(*line++);
	return err;
}

/* The host releases the data lines before R/W lets the panel drive them. */
static int switch_to_reading(struct lcdterm_pins *pins)
{
	int err;

	pins->reading = true;
	err = make_inputs(pins->line, pins->width);
	if (err)
		return err;
	return set_and_hold(pins, &pins->rw, 1, 1, LCDTERM_SETUP_NS);
}

/* R/W makes the panel release the data lines before the host drives them. */
static int switch_to_writing(struct lcdterm_pins *pins)
{
	int err;

	err = set_and_hold(pins, &pins->rw, 1, 0, LCDTERM_SETUP_NS);
	if (err)
		return err;
	return drive_data_low(pins);
}

/* Set RS and R/W for a transfer with these LCDTERM_OP_* flags. */
int lcdterm_pins_select(struct lcdterm_pins *pins, u8 flags)
{
	bool data = flags & LCDTERM_OP_DATA, read = flags & LCDTERM_OP_READ;
	int err;

	if (pins->rs_high != data) {
		pins->rs_high = data;
		err = set_and_hold(pins, &pins->rs, 1, data, LCDTERM_SETUP_NS);
		if (err)
			return err;
	}
	if (pins->reading == read)
		return 0;

	pins->data = 0;
	return read ? switch_to_reading(pins) : switch_to_writing(pins);
}

static __always_inline int lower_enables(struct lcdterm_pins *pins, unsigned int ns)
{
	return set_and_hold(pins, lcdterm_pins_enables(pins), pins->chips, 0, ns);
}

/*
 * List the lines that must change to present @bits and raise E for @chips. The controller
 * latches data when E falls, so the data lines can change together with E's rise. Lines that
 * keep their level are left out, because each one costs time.
 */
static void plan_change(struct lcdterm_pins *pins, struct change *change, u8 chips, u8 bits)
{
	unsigned long wanted = bits | chips << pins->width, differ = wanted ^ pins->data;
	unsigned long levels = 0;
	unsigned int i, count = 0;

	for (; differ; differ &= differ - 1) {
		i = __ffs(differ);
		levels |= (wanted >> i & 1) << count;
		change->line[count++] = pins->line[i];
	}
	change->count = count;
	change->levels = levels;
	pins->data = bits;
}

/*
 * Returns when to begin @op, given that it takes @lead_ns from then until the controller
 * latches it. This does not sleep.
 */
ktime_t lcdterm_pins_due(const struct lcdterm_pins *pins, const struct lcdterm_op *op, u32 lead_ns)
{
	ktime_t ready = max(pins->ready[__ffs(op->chips)], pins->ready[__fls(op->chips)]);

	return max(ktime_sub_ns(ready, lead_ns), pins->rested_at);
}

/* Drive the lines through one write, up to the last fall of E. */
static int strobe_write(struct lcdterm_pins *pins, const struct lcdterm_op *op,
			struct lcdterm_latch *latch, bool exact)
{
	bool two_nibbles = pins->width == 4 && !(op->flags & LCDTERM_OP_SINGLE);
	ktime_t ready = lcdterm_pins_due(pins, op, 0);
	struct change change;
	int err;

	err = lcdterm_pins_select(pins, op->flags);
	if (err)
		return err;
	plan_change(pins, &change, op->chips, op->value >> (8 - pins->width));
	err = set_and_hold(pins, change.line, change.count, change.levels,
			   LCDTERM_CYCLE_NS - LCDTERM_LOW_NS);
	if (err)
		return err;

	/* Prepare the second nibble now, while the controller is still busy anyway. */
	if (two_nibbles)
		plan_change(pins, &change, op->chips, op->value & 0xf);
	latch->possible = ktime_get();
	latch->before = latch->possible < ready ? lcdterm_spin_until(ready) : latch->possible;

	if (two_nibbles) {
		err = lower_enables(pins, LCDTERM_LOW_NS);
		if (err)
			return err;
		err = set_and_hold(pins, change.line, change.count, change.levels,
				   LCDTERM_PULSE_NS);
		if (err)
			return err;
		if (exact)
			latch->before = ktime_get();
	}
	return lower_enables(pins, 0);
}

/**
 * lcdterm_pins_write() - send a write, and record how long its controllers will be busy
 * @pins: the lines
 * @op: the write, which must be nearly due
 * @latch: filled in with the times of the write
 * @exact: read the clock just before the last fall of E, which delays that a little
 *
 * A write takes effect when E falls. So E is raised while the controllers are still busy, and
 * this function spins until they are ready. It sleeps only if the last transfer was a read, or
 * if a line is on an expander.
 *
 * Return: 0 or an error.
 */
int lcdterm_pins_write(struct lcdterm_pins *pins, const struct lcdterm_op *op,
		       struct lcdterm_latch *latch, bool exact)
{
	unsigned int chip;
	int err;

	err = strobe_write(pins, op, latch, exact);
	latch->after = ktime_get();
	ndelay(LCDTERM_HOLD_NS);

	/* Even a write that failed may have been latched, so its time is allowed for. */
	pins->rested_at = ktime_add_ns(latch->after, REST_NS);
	for (chip = 0; chip < pins->chips; chip++)
		if (op->chips & BIT(chip))
			pins->ready[chip] = ktime_add_ns(latch->after, op->busy_ns);
	return err;
}

/* Begin a read by raising E. Returns the data lines as the top bits of a byte, or an error. */
int lcdterm_pins_read_begin(struct lcdterm_pins *pins, u8 chips)
{
	unsigned long bits = 0;
	int err;

	err = set_and_hold(pins, lcdterm_pins_enables(pins), pins->chips, chips, LCDTERM_PULSE_NS);
	if (err)
		return err;
	err = gpiod_get_array_value_cansleep(pins->width, pins->line, NULL, &bits);
	if (err)
		return err;
	return bits << (8 - pins->width);
}

/* Finish the read that gave @first. Returns the whole byte, or an error. */
int lcdterm_pins_read_end(struct lcdterm_pins *pins, u8 chips, u8 first)
{
	int second, err;

	err = lower_enables(pins, REST_NS);
	if (err)
		return err;
	if (pins->width == 8)
		return first;

	second = lcdterm_pins_read_begin(pins, chips);
	if (second < 0)
		return second;
	err = lower_enables(pins, REST_NS);
	if (err)
		return err;
	return first | second >> 4;
}

/*
 * Drive all lines low, from any state. E and R/W go first, so that a panel that was being read
 * releases the data lines before the host drives them.
 */
int lcdterm_pins_rest(struct lcdterm_pins *pins)
{
	int err = drive_low(lcdterm_pins_enables(pins), pins->chips);

	if (err)
		return err;
	flush_writes(pins, *lcdterm_pins_enables(pins));
	ndelay(LCDTERM_HOLD_NS);
	pins->data = 0;
	pins->rs_high = false;

	err = drive_low(&pins->rw, 1);
	if (err)
		return err;
	err = drive_low(&pins->rs, 1);
	if (err)
		return err;
	return drive_data_low(pins);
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
	int err;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	if (chips < 1 || chips > LCDTERM_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");
	pins->width = width;
	pins->chips = chips;

	/* Requesting a line drives it low, so the order is that of lcdterm_pins_rest(). */
	err = get_lines(dev, pins, "enable", lcdterm_pins_enables(pins), chips);
	if (err)
		return err;
	if (gpiod_count(dev, "rw") > 0) {
		err = get_lines(dev, pins, "rw", &pins->rw, 1);
		if (err)
			return err;
	}
	err = get_lines(dev, pins, "rs", &pins->rs, 1);
	if (err)
		return err;
	return get_lines(dev, pins, "data", pins->line, width);
}
