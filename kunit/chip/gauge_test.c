// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the gauge, which measures a controller's speed from its busy flag. The controller and
 * the time that a read takes are modelled, and the gauge must always allow enough time for a
 * byte.
 */

#include "chip/gauge.h"
#include "chip/instructions.h"
#include "suite.h"

#define CONFIGURED_NS	61053
#define START_NS	1000000000LL

/* Poll one byte after another until the gauge gives an allowance. Returns how many it took. */
static int settle(struct lcdterm_gauge *gauge, u32 byte_ns, u32 read_ns, s64 now)
{
	int bytes;

	for (bytes = 0; bytes < 50 && !lcdterm_gauge_allowance(gauge, now); bytes++) {
		struct lcdterm_poll poll = { 0, max(lcdterm_gauge_first_look(gauge), read_ns) };

		for (; poll.ready_from < byte_ns; poll.ready_from += 3 * read_ns)
			poll.busy_at = poll.ready_from;
		poll.ready_by = poll.ready_from + read_ns;
		lcdterm_gauge_record(gauge, &poll, &lcdterm_hd44780, CONFIGURED_NS, now);
	}
	return bytes;
}

/* A byte is done up to 15 % after the flag says so, and the clock may slow by a tenth. */
static const struct panel {
	const char *name;
	u32 byte_ns, read_ns;
	u32 least_ns, most_ns;
} panels[] = {
	{ "HD44780U at 350 kHz", 28543, 1500, 36477, 37000 },
	{ "at 270 kHz", 37000, 1500, 47285, 48000 },
	{ "at 20 kHz", 499500, 1500, 638334, 646000 },
	{ "slow lines", 37000, 20000, 47285, CONFIGURED_NS },
	/* The gauge cannot tell these two apart. */
	{ "lines slower than the panel", 37000, 200000, 115000, 117000 },
	{ "lines slower than an SPLC780D outdoors", 100000, 200000, 115000, 117000 },
	{ "lines just slower than a slow panel", 55000, 56000, 70278, 80000 },
	{ "a flag that is never set", 0, 1500, CONFIGURED_NS, CONFIGURED_NS },
};

NAMED_ROWS(panels);

static void allows_for_a_tenth_slower_clock(struct kunit *test)
{
	const struct panel *panel = test->param_value;
	struct lcdterm_gauge gauge = { };

	KUNIT_EXPECT_LE(test, settle(&gauge, panel->byte_ns, panel->read_ns, START_NS), 12);
	KUNIT_EXPECT_GE(test, lcdterm_gauge_allowance(&gauge, START_NS), panel->least_ns);
	KUNIT_EXPECT_LE(test, lcdterm_gauge_allowance(&gauge, START_NS), panel->most_ns);
}

static void follows_the_clock(struct kunit *test)
{
	struct lcdterm_gauge gauge = { };

	settle(&gauge, 42963, 1500, START_NS);
	KUNIT_EXPECT_EQ(test, settle(&gauge, 42963, 1500, START_NS + 99000000), 0);
	KUNIT_EXPECT_EQ(test, settle(&gauge, 42963, 1500, 2 * START_NS), 1);

	settle(&gauge, 45000, 1500, 3 * START_NS);
	KUNIT_EXPECT_GE(test, gauge.allowance_ns, 57500);
	settle(&gauge, 36000, 1500, 14 * START_NS);
	KUNIT_EXPECT_LE(test, gauge.allowance_ns, 46600);
}

static void jitter_starts_no_new_measurement(struct kunit *test)
{
	struct lcdterm_gauge gauge = { };

	settle(&gauge, 42963, 1500, START_NS);
	KUNIT_EXPECT_EQ(test, settle(&gauge, gauge.bounds.ready_from + 50, 1500, 2 * START_NS), 1);
}

/* The ST7066U's datasheet forbids reading the flag for 80 us, and by then a byte is done. */
static void times_an_st7066u_as_configured(struct kunit *test)
{
	const struct lcdterm_poll poll = { 0, 80000, 81500 };
	struct lcdterm_gauge gauge = { };
	int i;

	for (i = 0; i < 3; i++)
		lcdterm_gauge_record(&gauge, &poll, &lcdterm_st7066u, CONFIGURED_NS, START_NS);
	KUNIT_EXPECT_EQ(test, lcdterm_gauge_allowance(&gauge, START_NS), CONFIGURED_NS);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(allows_for_a_tenth_slower_clock, panels_gen_params),
	KUNIT_CASE(follows_the_clock),
	KUNIT_CASE(jitter_starts_no_new_measurement),
	KUNIT_CASE(times_an_st7066u_as_configured),
	{ }
};

SUITE(gauge, cases);
