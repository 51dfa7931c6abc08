// SPDX-License-Identifier: GPL-2.0
/*
 * The bus for a panel on GPIO lines. This file decides when each transfer may go out, so that
 * none reaches a controller that is still busy. gpio-strobes.c drives the lines.
 *
 * Normally each transfer is followed by its execution time from the datasheet. With the
 * read-back property, the busy flag is polled for a few bytes to measure the real time, and the
 * rest are timed by that. If the flag sticks, the bus logs it once and falls back to the
 * datasheet's times.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "bus/gpio-pacing.h"
#include "bus/gpio-strobes.h"
#include "bus/gpio-timer.h"
#include "bus/wait.h"
#include "chip/gauge.h"

/*
 * Time-outs for the busy flag: twice what the slowest oscillator needs for a byte, and for the
 * longest clear.
 */
#define TIMEOUT_NS	2400000
#define SLOW_TIMEOUT_NS	310000000

/* A write starts this long before the controller is ready, to set the data lines and raise E. */
#define LEAD_NS		3500

/* Batches are small, so that a slow CPU can prepare one while the controller executes a byte. */
#define BATCH		16

/*
 * The busy flag is polled without a pause for EAGER_NS. After that, each pause is the time so
 * far divided by PAUSE_SHARE.
 */
#define EAGER_NS	100000
#define PAUSE_SHARE	8

/*
 * On a GPIO expander, a byte that changes every line takes this many times as long as the
 * quickest byte.
 */
#define EXPANDER_SPREAD	4

/**
 * struct gpio_bus - a panel on GPIO lines
 * @bus: the common part
 * @dev: the device
 * @pins: the lines
 * @timer: sends the writes that need no busy flag
 * @read_back: the wiring makes reads safe
 * @warned: a stuck busy flag has been logged
 * @gauge: how fast each controller is
 * @quickest_ns: the shortest time that a byte has taken on an expander's lines, or 0 if none yet
 */
struct gpio_bus {
	struct lcdterm_bus bus;
	struct device *dev;
	struct lcdterm_pins pins;
	struct lcdterm_write_timer timer;
	bool read_back;
	bool warned;
	struct lcdterm_gauge gauge[LCDTERM_MAX_CHIPS];
	s64 quickest_ns;
};

static struct gpio_bus *to_gpio_bus(struct lcdterm_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

/*
 * Poll the busy flag until it is clear, starting @look_ns after @latch, and record the times in
 * @poll. Returns 0, -ETIMEDOUT after @timeout_ns, or an error from the lines.
 */
static int poll_flag(struct gpio_bus *gb, unsigned int chip, const struct lcdterm_latch *latch,
		     u32 look_ns, u32 timeout_ns, struct lcdterm_poll *poll)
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

/* Poll until a controller has finished @op, and work out when it can take the next transfer. */
static int wait_for_flag(struct gpio_bus *gb, unsigned int chip, const struct lcdterm_op *op,
			 const struct lcdterm_latch *latch)
{
	struct lcdterm_gauge *gauge = &gb->gauge[chip];
	bool data = op->flags & LCDTERM_OP_DATA, slow = op->flags & LCDTERM_OP_SLOW;
	ktime_t *ready = &gb->pins.ready[chip];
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

	/*
	 * Only writes are measured, because the moment at which a read ends is not known
	 * exactly.
	 */
	if (data && !(op->flags & LCDTERM_OP_READ)) {
		lcdterm_gauge_record(gauge, &poll, gb->bus.model, op->busy_ns, latch->before);
		if (gauge->measured_ns)
			gb->bus.measured_hz = LCDTERM_BYTE_HUNDREDTHS * (NSEC_PER_SEC / 100 / 100) /
					      lcdterm_gauge_done_by(gauge->measured_ns) * 100;
	}

	/*
	 * The flag clears a few clock periods before the controller is done. That needs a large
	 * margin after a byte, but is only a small fraction of a slow instruction.
	 */
	*ready = ktime_add_ns(latch->before, slow ? poll.ready_by + poll.ready_by / 128 :
						    lcdterm_gauge_done_by(poll.ready_by));
	/* A flag that was never seen set may not be connected, so allow the full time. */
	if (!poll.busy_at && !gauge->bounds.busy_at)
		*ready = max(*ready, ktime_add_ns(latch->after, op->busy_ns));
	return 0;
}

/* Returns the time to allow after @op if it is latched at @now, or 0 if the flag must be polled. */
static u32 allowance(const struct gpio_bus *gb, unsigned int chip, const struct lcdterm_op *op,
		     ktime_t now)
{
	if (!gb->bus.readable || (op->flags & LCDTERM_OP_BLIND))
		return op->busy_ns;
	return op->flags & LCDTERM_OP_SLOW ? 0 : lcdterm_gauge_allowance(&gb->gauge[chip], now);
}

/* Work out when a controller will have finished @op. */
static int pace(struct gpio_bus *gb, unsigned int chip, const struct lcdterm_op *op,
		const struct lcdterm_latch *latch)
{
	u32 ns = allowance(gb, chip, op, latch->after);

	if (ns) {
		gb->pins.ready[chip] = ktime_add_ns(latch->after, ns);
		return 0;
	}
	/* The full time applies if the flag turns out to be stuck. */
	gb->pins.ready[chip] = ktime_add_ns(latch->after, op->busy_ns);
	return wait_for_flag(gb, chip, op, latch);
}

static int read_op(struct gpio_bus *gb, struct lcdterm_op *op, struct lcdterm_latch *latch)
{
	int value;

	latch->before = lcdterm_wait_until(lcdterm_pins_due(&gb->pins, op, 0));
	value = lcdterm_pins_read_begin(&gb->pins, op->chips);
	if (value >= 0)
		value = lcdterm_pins_read_end(&gb->pins, op->chips, value);
	latch->after = ktime_get();
	op->value = value;
	return min(value, 0);
}

static int write_op(struct gpio_bus *gb, const struct lcdterm_op *op, struct lcdterm_latch *latch)
{
	lcdterm_wait_until(lcdterm_pins_due(&gb->pins, op, LEAD_NS));
	return lcdterm_pins_write(&gb->pins, op, latch, gb->bus.readable);
}

static int transfer_one(struct gpio_bus *gb, struct lcdterm_op *op)
{
	unsigned long chips = op->chips;
	struct lcdterm_latch latch;
	unsigned int chip;
	int err;

	err = lcdterm_pins_select(&gb->pins, op->flags);
	if (err)
		return err;
	if (op->flags & LCDTERM_OP_READ)
		err = read_op(gb, op, &latch);
	else
		err = write_op(gb, op, &latch);
	if (err)
		return err;

	for_each_set_bit(chip, &chips, LCDTERM_MAX_CHIPS) {
		err = pace(gb, chip, op, &latch);
		if (err)
			return err;
	}
	return 0;
}

/*
 * gpiolib does not say how long an expander waited for other devices on its own bus, and that
 * time must not count toward the display's share. So a byte is charged no more than it could
 * take on an idle bus, which is estimated from the quickest byte so far.
 */
static int transfer_by_expander(struct gpio_bus *gb, struct lcdterm_op *op)
{
	s64 most_ns = gb->quickest_ns ? EXPANDER_SPREAD * gb->quickest_ns : S64_MAX;
	s64 took_ns, began = lcdterm_meter_read(&gb->bus.meter);
	int err = transfer_one(gb, op);

	took_ns = lcdterm_meter_cap(&gb->bus.meter, began, most_ns);
	if (!err && !(op->flags & LCDTERM_OP_SINGLE))
		gb->quickest_ns = min_not_zero(gb->quickest_ns, took_ns);
	return err;
}

/*
 * Returns how many transfers from the start of @ops the timer can send, which are the writes
 * that need no busy flag. Each of those has its busy_ns replaced by the time to allow.
 */
static unsigned int plan_timed(struct gpio_bus *gb, struct lcdterm_op *ops, unsigned int count)
{
	ktime_t by = ktime_get();
	unsigned int i;
	u32 first, last;

	if (gb->pins.can_sleep || !lcdterm_has_highres())
		return 0;

	for (i = 0; i < count && !(ops[i].flags & LCDTERM_OP_READ); i++) {
		by = ktime_add_ns(by, 2 * ops[i].busy_ns);
		first = allowance(gb, __ffs(ops[i].chips), &ops[i], by);
		last = allowance(gb, __fls(ops[i].chips), &ops[i], by);
		if (!first || !last)
			break;
		ops[i].busy_ns = max(first, last);
	}
	return i;
}

static int gpio_transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	struct gpio_bus *gb = to_gpio_bus(bus);
	struct lcdterm_op *end = ops + count;
	unsigned int timed;
	int err;

	/*
	 * A blind transfer begins a resynchronisation. The controller may have been out of step
	 * until now, so forget what its busy flag has said, even if that seemed stuck.
	 */
	if (ops->flags & LCDTERM_OP_BLIND) {
		bus->readable = gb->read_back;
		memset(gb->gauge, 0, sizeof(gb->gauge));
	}
	while (ops < end) {
		/* The timer saves nothing on a single write, as the task sleeps once either way. */
		timed = end - ops > 1 ? plan_timed(gb, ops, end - ops) : 0;
		if (timed)
			err = lcdterm_write_timer_send(&gb->timer, ops, timed);
		else if (gb->pins.can_sleep)
			err = transfer_by_expander(gb, ops);
		else
			err = transfer_one(gb, ops);
		if (err)
			return err;
		ops += max(timed, 1U);
	}

	/* Leave R/W low between batches. */
	if (gb->pins.reading)
		return lcdterm_pins_select(&gb->pins, 0);
	return 0;
}

static int gpio_rest(struct lcdterm_bus *bus)
{
	return lcdterm_pins_rest(&to_gpio_bus(bus)->pins);
}

static const struct lcdterm_bus_ops gpio_ops = {
	.rest = gpio_rest,
	.transfer = gpio_transfer,
};

/* Request the device's GPIO lines. Returns their bus, or an ERR_PTR() whose cause is logged. */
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
	lcdterm_write_timer_init(&gb->timer, &gb->pins);
	gb->read_back = device_property_present(dev, "read-back");
	if (gb->read_back && !gb->pins.rw)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "read-back needs rw-gpios\n"));

	gb->bus.ops = &gpio_ops;
	gb->bus.batch = BATCH;
	gb->bus.direct = !gb->pins.can_sleep;
	gb->bus.chips = gb->pins.chips;
	gb->bus.eight_bit = gb->pins.width == 8;
	return &gb->bus;
}

/* The lines of a bus that devm_lcdterm_gpio_bus_get() has returned. */
struct lcdterm_pins *lcdterm_gpio_bus_pins(struct lcdterm_bus *bus)
{
	return &to_gpio_bus(bus)->pins;
}
