// SPDX-License-Identifier: GPL-2.0
/* The bus on GPIO lines: paces transfers by the clock, or by the busy flag. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/property.h>

#include "bus/gpio-pacing.h"
#include "bus/gpio-strobes.h"
#include "bus/wait.h"
#include "chip/gauge.h"

/* Twice what the slowest oscillator takes for a byte, and for the longest clear. */
#define TIMEOUT_NS	2400000
#define SLOW_TIMEOUT_NS	310000000

/* Time enough to put data on the lines and hold E high. */
#define LEAD_NS		3500

/* Polling starts without a pause, and then sleeps for this share of the time so far. */
#define EAGER_NS	100000
#define PAUSE_SHARE	8

/**
 * struct gpio_bus - a panel on GPIO lines
 * @bus: the common part
 * @dev: the device
 * @pins: the lines
 * @read_back: the wiring makes reads safe
 * @warned: a stuck busy flag has been logged
 * @ready: for each controller, when it can latch the next transfer
 * @gauge: and how fast it is
 */
struct gpio_bus {
	struct lcdterm_bus bus;
	struct device *dev;
	struct lcdterm_pins pins;
	bool read_back;
	bool warned;
	ktime_t ready[LCDTERM_MAX_CHIPS];
	struct lcdterm_gauge gauge[LCDTERM_MAX_CHIPS];
};

/* E fell between these times. */
struct latch {
	ktime_t before, after;
};

static struct gpio_bus *to_gpio_bus(struct lcdterm_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

/* Read the flag from @look_ns on until it is clear, or -ETIMEDOUT. */
static int poll_flag(struct gpio_bus *gb, unsigned int chip, const struct latch *latch, u32 look_ns,
		     u32 timeout_ns, struct lcdterm_poll *poll)
{
	int status, err = lcdterm_pins_select(&gb->pins, LCDTERM_OP_READ);

	if (err)
		return err;
	look_ns = max3(look_ns, gb->bus.model->flag_delay_ns, (u32)LCDTERM_CYCLE_NS);
	for (poll->busy_at = 0; poll->busy_at < timeout_ns; poll->busy_at = poll->ready_from) {
		ktime_t due = ktime_add_ns(latch->after, look_ns);

		poll->ready_from = min_t(s64, lcdterm_wait_until(due) - latch->after, S32_MAX);
		status = lcdterm_pins_read_begin(&gb->pins, BIT(chip));
		poll->ready_by = min_t(s64, ktime_get() - latch->before, S32_MAX);
		if (status >= 0)
			status = lcdterm_pins_read_end(&gb->pins, BIT(chip), status);
		if (status < 0 || !(status & LCDTERM_STATUS_BUSY))
			return min(status, 0);
		if (poll->ready_by > EAGER_NS)
			look_ns = poll->ready_by + poll->ready_by / PAUSE_SHARE;
	}
	return -ETIMEDOUT;
}

static int wait_for_flag(struct gpio_bus *gb, unsigned int chip, const struct lcdterm_op *op,
			 const struct latch *latch)
{
	struct lcdterm_gauge *gauge = &gb->gauge[chip];
	bool data = op->flags & LCDTERM_OP_DATA, slow = op->flags & LCDTERM_OP_SLOW;
	struct lcdterm_poll poll;
	int err;

	err = poll_flag(gb, chip, latch, data ? lcdterm_gauge_first_look(gauge) : 0,
			slow ? SLOW_TIMEOUT_NS : TIMEOUT_NS, &poll);
	if (err == -ETIMEDOUT) {
		if (!gb->warned)
			dev_warn(gb->dev, "the busy flag is stuck; timing the writes instead\n");
		gb->warned = true;
		gb->bus.readable = false;
		return 0;
	}
	if (err)
		return err;

	/* The moment at which a read ended is not known well enough. */
	if (data && !(op->flags & LCDTERM_OP_READ)) {
		lcdterm_gauge_record(gauge, &poll, op->busy_ns, latch->before);
		if (gauge->measured_ns)
			gb->bus.measured_hz = LCDTERM_BYTE_HUNDREDTHS * (NSEC_PER_SEC / 100 / 100) /
					      lcdterm_gauge_done_by(gauge->measured_ns) * 100;
	}

	/* The flag clears early by the same few periods, which are little of a slow one. */
	gb->ready[chip] = ktime_add_ns(latch->before, slow ? poll.ready_by + poll.ready_by / 128 :
						      lcdterm_gauge_done_by(poll.ready_by));
	/* If it was never set, it may be cut off. */
	if (!poll.busy_at && !gauge->bounds.busy_at)
		gb->ready[chip] = max(gb->ready[chip], ktime_add_ns(latch->after, op->busy_ns));
	return 0;
}

/* Work out when a controller will have finished @op. */
static int pace(struct gpio_bus *gb, unsigned int chip, const struct lcdterm_op *op,
		const struct latch *latch)
{
	u32 ns = op->busy_ns;

	if (gb->bus.readable && !(op->flags & LCDTERM_OP_BLIND)) {
		ns = lcdterm_gauge_allowance(&gb->gauge[chip], latch->after);
		if (!ns || (op->flags & LCDTERM_OP_SLOW)) {
			gb->ready[chip] = ktime_add_ns(latch->after, op->busy_ns);
			return wait_for_flag(gb, chip, op, latch);
		}
	}
	gb->ready[chip] = ktime_add_ns(latch->after, ns);
	return 0;
}

static int write_op(struct gpio_bus *gb, const struct lcdterm_op *op, ktime_t ready,
		    struct latch *latch)
{
	int err;

	/* A write counts when E falls, so its first pulse can overlap the wait. */
	lcdterm_wait_until(ktime_sub_ns(ready, LEAD_NS));
	err = lcdterm_pins_write_offer(&gb->pins, op);
	lcdterm_wait_until(ready);
	err = err ?: lcdterm_pins_write_on(&gb->pins);

	latch->before = ktime_get();
	err = err ?: lcdterm_pins_write_latch(&gb->pins);
	latch->after = ktime_get();
	ndelay(LCDTERM_HOLD_NS);
	return err;
}

static int read_op(struct gpio_bus *gb, struct lcdterm_op *op, ktime_t ready, struct latch *latch)
{
	int value;

	latch->before = lcdterm_wait_until(ready);
	value = lcdterm_pins_read_begin(&gb->pins, op->chips);
	if (value >= 0)
		value = lcdterm_pins_read_end(&gb->pins, op->chips, value);
	latch->after = ktime_get();
	op->value = value;
	return min(value, 0);
}

static int transfer_one(struct gpio_bus *gb, struct lcdterm_op *op)
{
	unsigned long chips = op->chips;
	struct latch latch;
	ktime_t ready = 0;
	unsigned int chip;
	int err;

	for_each_set_bit(chip, &chips, LCDTERM_MAX_CHIPS)
		ready = max(ready, gb->ready[chip]);
	err = lcdterm_pins_select(&gb->pins, op->flags);
	if (err)
		return err;
	err = op->flags & LCDTERM_OP_READ ? read_op(gb, op, ready, &latch) :
					    write_op(gb, op, ready, &latch);

	for_each_set_bit(chip, &chips, LCDTERM_MAX_CHIPS)
		err = err ?: pace(gb, chip, op, &latch);
	return err;
}

static int gpio_transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	struct gpio_bus *gb = to_gpio_bus(bus);
	int err = 0;

	/* A resynchronisation: whatever the flag has said, it may have been out of step. */
	if (ops->flags & LCDTERM_OP_BLIND) {
		bus->readable = gb->read_back;
		memset(gb->gauge, 0, sizeof(gb->gauge));
	}
	while (count-- && !err)
		err = transfer_one(gb, ops++);

	/* R/W rests low. */
	return err ?: gb->pins.reading ? lcdterm_pins_select(&gb->pins, 0) : 0;
}

static int gpio_rest(struct lcdterm_bus *bus)
{
	return lcdterm_pins_rest(&to_gpio_bus(bus)->pins);
}

static const struct lcdterm_bus_ops gpio_ops = {
	.rest = gpio_rest,
	.transfer = gpio_transfer,
};

/* Take the device's lines. Returns their bus, or an error whose cause has been logged. */
struct lcdterm_bus *devm_lcdterm_gpio_bus_get(struct device *dev)
{
	struct gpio_bus *gb;
	int err;

	gb = devm_kzalloc(dev, sizeof(*gb), GFP_KERNEL);
	if (!gb)
		return ERR_PTR(-ENOMEM);
	err = devm_lcdterm_pins_get(dev, &gb->pins);
	if (err)
		return ERR_PTR(err);

	gb->dev = dev;
	gb->read_back = device_property_present(dev, "read-back");
	if (gb->read_back && !gb->pins.rw)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "read-back needs rw-gpios\n"));

	gb->bus.ops = &gpio_ops;
	/* So the painter does its work while the controller is busy. */
	gb->bus.batch = 1;
	gb->bus.chips = gb->pins.chips;
	gb->bus.eight_bit = gb->pins.width == 8;
	return &gb->bus;
}
