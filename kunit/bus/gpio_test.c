// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that the GPIO bus keeps the datasheets' short waits by itself. The bus's source files
 * are included here with gpiolib, the clock and the timer replaced by fakes that take no time.
 * In the end-to-end tests, gpiolib's own instructions take longer than those waits, and would
 * hide one that is missing.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/property.h>

#include "suite.h"

/* A fake GPIO descriptor is the address of the line's entry in wires.level. */
enum line { DB4, DB7 = DB4 + 3, ENABLE, RS, RW, LINES };

static struct {
	struct kunit *test;
	s64 now, rose_at, fell_at, control_at, data_at;
	s64 busy_until, saw_ready_at, latched_at;
	s64 latency_ns, spun_ns;
	bool level[LINES];
} wires;

#define EXPECT_SINCE(event, ns)	KUNIT_EXPECT_GE(wires.test, wires.now - (event), (ns))

static void enable_changes(bool level)
{
	if (level) {
		EXPECT_SINCE(wires.control_at, 100);
		EXPECT_SINCE(wires.rose_at, 1200);
		wires.rose_at = wires.now;
		return;
	}
	EXPECT_SINCE(wires.rose_at, 450);
	EXPECT_SINCE(wires.data_at, 195);
	wires.fell_at = wires.now;
	if (!wires.level[RW] && wires.latched_at <= wires.saw_ready_at)
		wires.latched_at = wires.now;
}

static int set_line(struct gpio_desc *desc, int level)
{
	enum line line = (bool *)desc - wires.level;

	if (wires.level[line] == !!level)
		return 0;
	wires.level[line] = level;
	if (line == ENABLE) {
		enable_changes(level);
		return 0;
	}
	EXPECT_SINCE(wires.fell_at, 20);
	*(line > ENABLE ? &wires.control_at : &wires.data_at) = wires.now;
	return 0;
}

static int set_lines(unsigned int count, struct gpio_desc **desc, void *info, unsigned long *levels)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		set_line(desc[i], test_bit(i, levels));
	return 0;
}

static int read_lines(unsigned int count, struct gpio_desc **desc, void *info, unsigned long *bits)
{
	EXPECT_SINCE(wires.rose_at, 360);
	*bits = wires.now < wires.busy_until ? BIT(DB7) : 0;
	if (!*bits && wires.saw_ready_at < wires.busy_until)
		wires.saw_ready_at = wires.now;
	return 0;
}

static void run_timer(struct hrtimer *timer, ktime_t expiry, enum hrtimer_mode mode);

#undef ndelay
#define ndelay(ns)			(wires.now += (ns))
#define ktime_get()			(wires.now)
#define gpiod_cansleep(desc)		(!!(desc))
#define gpiod_direction_input(desc)	((desc) ? 0 : -EINVAL)
#define gpiod_direction_output		set_line
#define gpiod_get_raw_value(desc)	((void)(desc))
#define gpiod_set_value			set_line
#define gpiod_set_array_value		set_lines
#define gpiod_set_array_value_cansleep	set_lines
#define gpiod_get_array_value_cansleep	read_lines
#define hrtimer_start			run_timer

#include "bus/gpio-pacing.c"
#include "bus/gpio-strobes.c"
#include "bus/gpio-timer.c"

static void run_timer(struct hrtimer *timer, ktime_t expiry, enum hrtimer_mode mode)
{
	hrtimer_set_expires(timer, expiry);
	do
		wires.now = max(wires.now, hrtimer_get_expires(timer) + wires.latency_ns);
	while (write_next(timer) == HRTIMER_RESTART);
}

ktime_t lcdterm_spin_until(ktime_t deadline)
{
	wires.spun_ns += max(0LL, deadline - wires.now);
	return lcdterm_wait_until(deadline);
}

ktime_t lcdterm_wait_until(ktime_t deadline)
{
	wires.now = max(wires.now, deadline);
	return wires.now;
}

static struct lcdterm_bus *new_bus(struct kunit *test, bool readable, bool can_sleep)
{
	struct gpio_bus *gb = kunit_kzalloc(test, sizeof(*gb), GFP_KERNEL);
	enum line line;

	KUNIT_ASSERT_NOT_NULL(test, gb);
	wires = (typeof(wires)) { test, NSEC_PER_SEC };
	for (line = DB4; line <= ENABLE; line++)
		gb->pins.line[line] = (void *)&wires.level[line];
	gb->pins.rs = (void *)&wires.level[RS];
	gb->pins.rw = (void *)&wires.level[RW];
	gb->pins.width = 4;
	gb->pins.chips = 1;
	gb->pins.can_sleep = can_sleep;
	lcdterm_write_timer_init(&gb->timer, &gb->pins);
	gb->bus.model = &lcdterm_hd44780;
	gb->bus.readable = readable;
	return &gb->bus;
}

static void send(struct lcdterm_bus *bus, u8 flags, u8 value)
{
	struct lcdterm_op op = { 50000, value, flags, 1 };

	KUNIT_EXPECT_EQ(wires.test, gpio_transfer(bus, &op, 1), 0);
}

static void keeps_every_short_wait(struct kunit *test)
{
	static const u8 kinds[] = {
		0, LCDTERM_OP_DATA, LCDTERM_OP_SINGLE, LCDTERM_OP_DATA | LCDTERM_OP_READ
	};
	unsigned int i;

	/*
	 * Every pair of kinds of transfer, with and without the busy flag, with and without a
	 * pause between them, and on lines that can and cannot sleep.
	 */
	for (i = 0; i < 128; i++) {
		struct lcdterm_bus *bus = new_bus(test, i & 16, i & 64);

		send(bus, kinds[i % 4], 0x5a);
		wires.now += i & 32 ? NSEC_PER_MSEC : 0;
		send(bus, kinds[i / 4 % 4], 0xa5);
		KUNIT_EXPECT_GT(test, wires.fell_at, NSEC_PER_SEC);
	}
}

/* With a 10 kHz oscillator, "return home" takes 41.3 ms, and half a period is 50 us. */
static void waits_half_a_period_after_the_flag(struct kunit *test)
{
	struct lcdterm_bus *bus = new_bus(test, true, false);

	wires.busy_until = wires.now + 41300000;
	send(bus, LCDTERM_OP_SLOW, 0x02);
	send(bus, 0, 0x80);
	KUNIT_EXPECT_GE(test, wires.saw_ready_at, wires.busy_until);
	KUNIT_EXPECT_GE(test, wires.latched_at - wires.saw_ready_at, 50000);
}

/* Send a run of writes, and return the mean time from the end of one to the end of the next. */
static u32 send_run(struct lcdterm_bus *bus, u32 busy_ns)
{
	struct lcdterm_op ops[64];
	unsigned int i;
	s64 began;

	for (i = 0; i < ARRAY_SIZE(ops); i++)
		ops[i] = (struct lcdterm_op) { busy_ns, i * 37, LCDTERM_OP_DATA, 1 };
	KUNIT_EXPECT_EQ(wires.test, gpio_transfer(bus, ops, 1), 0);
	began = wires.fell_at;
	wires.spun_ns = 0;
	KUNIT_EXPECT_EQ(wires.test, gpio_transfer(bus, ops, ARRAY_SIZE(ops)), 0);
	return (u32)(wires.fell_at - began) / ARRAY_SIZE(ops);
}

/* A byte should take its 50000 ns, plus 283 ns of E low and 503 ns high for the second nibble. */
static void learns_how_late_the_timer_is(struct kunit *test)
{
	static const u32 latencies[] = { 0, 2000, 25000, 3000 };
	struct lcdterm_bus *bus = new_bus(test, false, false);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(latencies); i++) {
		wires.latency_ns = latencies[i];
		KUNIT_EXPECT_GE(test, send_run(bus, 50000), 50786);
		KUNIT_EXPECT_EQ(test, send_run(bus, 50000), 50786);
		KUNIT_EXPECT_EQ(test, wires.spun_ns, 0);
	}
}

static void a_long_lead_cuts_no_cycle_short(struct kunit *test)
{
	struct lcdterm_bus *bus = new_bus(test, false, false);

	wires.latency_ns = 25000;
	send_run(bus, 50000);
	wires.latency_ns = 0;
	KUNIT_EXPECT_GE(test, send_run(bus, 1), 2 * 1200);
	to_gpio_bus(bus)->pins.can_sleep = true;
	KUNIT_EXPECT_GE(test, send_run(bus, 1), 2 * 1200);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(keeps_every_short_wait),
	KUNIT_CASE(waits_half_a_period_after_the_flag),
	KUNIT_CASE(learns_how_late_the_timer_is),
	KUNIT_CASE(a_long_lead_cuts_no_cycle_short),
	{ }
};

SUITE(gpio, cases);
