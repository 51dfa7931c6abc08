// SPDX-License-Identifier: GPL-2.0
/*
 * The GPIO bus on lines that cost no time. In a guest, gpiolib's own instructions
 * outlast the datasheets' short waits, and would hide one that is missing.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "suite.h"

/* A descriptor is the address of its level. */
enum line { DB4, DB7 = DB4 + 3, ENABLE, RS, RW, LINES };

static struct {
	struct kunit *test;
	s64 now, rose_at, fell_at, control_at, data_at;
	s64 busy_until, saw_ready_at, latched_at;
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

#undef ndelay
#define ndelay(ns)			(wires.now += (ns))
#define ktime_get()			(wires.now)
#define gpiod_cansleep(desc)		(!!(desc))
#define gpiod_direction_input(desc)	((desc) ? 0 : -EINVAL)
#define gpiod_direction_output		set_line
#define gpiod_set_value_cansleep	set_line
#define gpiod_set_array_value_cansleep	set_lines
#define gpiod_get_array_value_cansleep	read_lines

#include "bus/gpio-pacing.c"
#include "bus/gpio-strobes.c"

ktime_t lcdterm_wait_until(ktime_t deadline)
{
	wires.now = max(wires.now, deadline);
	return wires.now;
}

static struct lcdterm_bus *new_bus(struct kunit *test, bool readable)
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

	/* Each kind after each, polled or not, and at once or after a pause. */
	for (i = 0; i < 64; i++) {
		struct lcdterm_bus *bus = new_bus(test, i & 16);

		send(bus, kinds[i % 4], 0x5a);
		wires.now += i & 32 ? NSEC_PER_MSEC : 0;
		send(bus, kinds[i / 4 % 4], 0xa5);
		KUNIT_EXPECT_GT(test, wires.fell_at, NSEC_PER_SEC);
	}
}

/* At 10 kHz a home takes 41.3 ms, and half a period is 50 us. */
static void waits_half_a_period_after_the_flag(struct kunit *test)
{
	struct lcdterm_bus *bus = new_bus(test, true);

	wires.busy_until = wires.now + 41300000;
	send(bus, LCDTERM_OP_SLOW, 0x02);
	send(bus, 0, 0x80);
	KUNIT_EXPECT_GE(test, wires.saw_ready_at, wires.busy_until);
	KUNIT_EXPECT_GE(test, wires.latched_at - wires.saw_ready_at, 50000);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(keeps_every_short_wait),
	KUNIT_CASE(waits_half_a_period_after_the_flag),
	{ }
};

SUITE(gpio, cases);
