// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the schedule and its rate limits, with tables of timelines and the plans that they must
 * give. The expected times are those that the manual promises.
 */

#include "paint/schedule.h"
#include "suite.h"

#define MS	1000000LL
/* The events in the tables happen at or near this time. */
#define T	(100000 * MS)

#define RUNNING		.started = true
#define FAILED(times)	.failures = (times), .failed_at = T
#define MARQUEE		.step_ms = 400, .stepped_at = T
#define TOUCHED		.idle_ms = 30000, .touched_at = T
#define HEALED(took)	.healer = { .began = T, .ended = T + (took) * MS }
#define HEALING		.healer = { 1, T, T + 2 * MS, T + 8 * MS }
#define OWES(ms, percent) .bus = { (percent), T, (ms) * MS }
#define OWES_CPU(ms)	.cpu = { 10, T, (ms) * MS }

enum due {
	PAINT = BIT(0), HOLD = BIT(1), FLASH = BIT(2), STEP = BIT(3), HEAL = BIT(4), IDLE = BIT(5)
};

/* Each row has a timeline, the present time, what must be due then, and the next deadline. */
static const struct moment {
	const char *name;
	struct lcdterm_timeline timeline;
	s64 now;
	unsigned int due;
	s64 next;
} moments[] = {
	{ "a new display starts at once", { .heal_ms = 5000 }, T, PAINT, 0 },
	{ "an idle one sleeps for ever", { RUNNING, .step_ms = 400 }, T, 0, LCDTERM_NEVER },

	{ "a clear holds its blanks", { RUNNING, .cleared_at = T }, T, HOLD, T + 25 * MS },
	{ "even from a new frame, to the last moment",
	  { RUNNING, .cleared_at = T, .changed = true }, T + 25 * MS - 1, PAINT | HOLD, 0 },
	{ "and no longer", { RUNNING, .cleared_at = T }, T + 25 * MS, PAINT, T + 25 * MS },
	{ "nor during an fsync", { RUNNING, .cleared_at = T, .hurried = true }, T, PAINT, T },

	{ "a flash lasts", { RUNNING, .flashed_at = T }, T + 4000 * MS - 1, FLASH, T + 4000 * MS },
	{ "four seconds", { RUNNING, .flashed_at = T }, T + 4000 * MS, PAINT, T + 4000 * MS },
	{ "its end stays due until shown", { RUNNING, .flashed_at = T }, T + 9000 * MS,
	  PAINT, T + 4000 * MS },
	{ "fsync does not cut it short", { RUNNING, .flashed_at = T, .hurried = true }, T,
	  FLASH, T + 4000 * MS },

	{ "the light stays on", { RUNNING, TOUCHED }, T + 30000 * MS - 1, 0, T + 30000 * MS },
	{ "until the idle timeout", { RUNNING, TOUCHED }, T + 30000 * MS,
	  PAINT | IDLE, T + 30000 * MS },
	{ "a write does not put that off", { RUNNING, TOUCHED, .changed = true }, T + 30000 * MS,
	  PAINT | IDLE, 0 },
	{ "a dark display sleeps", { RUNNING, .idle_ms = 30000 }, 9 * T, 0, LCDTERM_NEVER },
	{ "the longest timeout", { RUNNING, .idle_ms = 86400000, .touched_at = T }, T,
	  0, T + 86400000 * MS },

	{ "between steps", { RUNNING, MARQUEE }, T + 400 * MS - 1, 0, T + 400 * MS },
	{ "a write there is no step", { RUNNING, MARQUEE, .changed = true }, T + 400 * MS - 1,
	  PAINT, 0 },
	{ "a step", { RUNNING, MARQUEE }, T + 400 * MS, PAINT | STEP, T + 400 * MS },
	{ "the slowest pace", { RUNNING, .step_ms = 60000, .stepped_at = T }, T,
	  0, T + 60000 * MS },

	{ "healing off", { RUNNING, HEALED(10) }, 9 * T, 0, LCDTERM_NEVER },
	{ "a heal leads by a quarter", { RUNNING, HEALED(10), .heal_ms = 5000 }, T + 3750 * MS - 1,
	  0, T + 3750 * MS },
	{ "and is then due", { RUNNING, HEALED(10), .heal_ms = 5000 }, T + 3750 * MS,
	  HEAL, T + 3750 * MS },
	{ "or by two heals and 50 ms",
	  { RUNNING, HEALED(1000), .heal_ms = 5000, .power_up_ms = 40 },
	  T + 1000 * MS, 0, T + 2950 * MS },
	{ "or by what a small share needs for two",
	  { RUNNING, HEALED(50), OWES(0, 5), .heal_bus_ns = 50 * MS, .heal_ms = 5000 },
	  T + 50 * MS, 0, T + 2990 * MS },
	{ "more for an OLED", { RUNNING, HEALED(100), .heal_ms = 2000, .power_up_ms = 500 },
	  T + 100 * MS, 0, T + 1290 * MS },
	{ "though not all the time", { RUNNING, HEALED(10), .heal_ms = 400, .power_up_ms = 500 },
	  T + 10 * MS, 0, T + 180 * MS },
	{ "but leaves a gap", { RUNNING, HEALED(100), .heal_ms = 8 }, T + 100 * MS,
	  0, T + 101 * MS },
	{ "the longest interval", { RUNNING, HEALED(10), .heal_ms = 86400000 }, T,
	  0, T + 64800000 * MS },
	{ "a slice waits", { RUNNING, HEALING, .heal_ms = 5000 }, T + 7 * MS, 0, T + 8 * MS },
	{ "a heal that began ends", { RUNNING, HEALING }, T + 8 * MS, HEAL, T + 8 * MS },

	{ "a write waits for the retry", { FAILED(1) }, T + 10 * MS - 1, 0, T + 10 * MS },
	{ "the first retry", { FAILED(1) }, T + 10 * MS, PAINT, T + 10 * MS },
	{ "the second", { FAILED(2) }, T, 0, T + 20 * MS },
	{ "the seventh", { FAILED(7), .heal_ms = 5000 }, T, 0, T + 640 * MS },
	{ "then each second", { FAILED(8), .heal_ms = 5000 }, T, 0, T + 1000 * MS },
	{ "however many", { FAILED(U32_MAX) }, T, 0, T + 1000 * MS },
	{ "or twice a heal interval", { FAILED(8), .heal_ms = 300 }, T, 0, T + 150 * MS },
	{ "but never in a spin", { FAILED(8), .heal_ms = 1 }, T, 0, T + 10 * MS },
	{ "nothing else wakes a lost panel",
	  { FAILED(8), MARQUEE, HEALING, .cleared_at = T }, T + 30 * MS, 0, T + 1000 * MS },

	{ "the blanks come first", { RUNNING, MARQUEE, .cleared_at = T, .flashed_at = T }, T,
	  HOLD | FLASH, T + 25 * MS },
	{ "the step comes first",
	  { RUNNING, MARQUEE, HEALED(10), .heal_ms = 5000, .flashed_at = T }, T,
	  FLASH, T + 400 * MS },
	{ "the heal comes first", { RUNNING, MARQUEE, HEALING, .cleared_at = T }, T,
	  HOLD, T + 8 * MS },

	{ "a change within the credit goes at once", { RUNNING, OWES(32, 25), .changed = true }, T,
	  PAINT, 0 },
	{ "one beyond it waits", { RUNNING, OWES(42, 25), .changed = true }, T + 40 * MS - 1,
	  0, T + 40 * MS },
	{ "until the share has paid", { RUNNING, OWES(42, 25), .changed = true }, T + 40 * MS,
	  PAINT, T + 40 * MS },
	{ "sooner with a larger share", { RUNNING, OWES(42, 50), .changed = true }, T,
	  0, T + 20 * MS },
	{ "later with the least", { RUNNING, OWES(42, 1), .changed = true }, T, 0, T + 1000 * MS },
	{ "and never with the whole bus", { RUNNING, OWES(9000, 100), .changed = true }, T,
	  PAINT, 0 },
	{ "fsync buys no more of it", { RUNNING, OWES(42, 25), .changed = true, .hurried = true },
	  T, 0, T + 40 * MS },
	{ "a debt alone wakes nobody", { RUNNING, OWES(42, 25) }, T, 0, LCDTERM_NEVER },
	{ "a step waits for the share", { RUNNING, MARQUEE, OWES(232, 25) }, T + 400 * MS,
	  STEP, T + 800 * MS },
	{ "so does a retry", { FAILED(1), OWES(42, 25) }, T + 10 * MS, 0, T + 40 * MS },
	{ "held blanks do not", { RUNNING, OWES(42, 25), .cleared_at = T, .changed = true }, T,
	  HOLD, T + 25 * MS },
	{ "for they end a frame", { RUNNING, OWES(42, 25), .cleared_at = T }, T + 25 * MS,
	  PAINT, T + 25 * MS },
	{ "a slice within half the credit", { RUNNING, HEALING, OWES(16, 25) }, T + 8 * MS,
	  HEAL, T + 8 * MS },
	{ "one beyond it leaves the rest to changes",
	  { RUNNING, HEALING, OWES(20, 25), .slice.bus_ns = 5 * MS }, T + 8 * MS, 0, T + 16 * MS },
	{ "but a writer cannot starve it",
	  { RUNNING, HEALING, OWES(900, 25), .slice.bus_ns = 5 * MS, .changed = true },
	  T + 42 * MS, HEAL, T + 42 * MS },

	{ "the CPU has a credit too", { RUNNING, OWES_CPU(16), .changed = true }, T, PAINT, 0 },
	{ "beyond which a change waits", { RUNNING, OWES_CPU(17), OWES(0, 100), .changed = true },
	  T, 0, T + 10 * MS },
	{ "for the later of the two", { RUNNING, OWES_CPU(17), OWES(42, 25), .changed = true }, T,
	  0, T + 40 * MS },
	{ "so does a slice that took the CPU",
	  { RUNNING, HEALING, OWES_CPU(17), .slice.cpu_ns = 2 * MS }, T + 8 * MS, 0, T + 42 * MS },
	{ "but not one that slept", { RUNNING, HEALING, OWES_CPU(17) }, T + 8 * MS,
	  HEAL, T + 8 * MS },
};

NAMED_ROWS(moments);

static void says_what_is_due(struct kunit *test)
{
	const struct moment *row = test->param_value;
	struct lcdterm_plan plan = lcdterm_schedule(&row->timeline, row->now);

	KUNIT_EXPECT_EQ(test, plan.paint * PAINT | plan.hold_blanks * HOLD | plan.flash * FLASH |
			plan.step * STEP | plan.heal * HEAL | plan.idle * IDLE, row->due);
	KUNIT_EXPECT_EQ(test, plan.next, row->next);
}

static const struct beat {
	const char *name;
	s64 stepped_at, now, beat;
} beats[] = {
	{ "starts with the first long row", 0, T, T },
	{ "stays between steps", T, T + 399 * MS, T },
	{ "on time", T, T + 400 * MS, T + 400 * MS },
	{ "does not drift when late", T, T + 800 * MS - 1, T + 400 * MS },
	{ "does not race to catch up", T, T + 800 * MS, T + 800 * MS },
};

NAMED_ROWS(beats);

static void keeps_the_marquees_beat(struct kunit *test)
{
	const struct beat *row = test->param_value;
	struct lcdterm_timeline timeline = { RUNNING, .step_ms = 400 };

	timeline.stepped_at = row->stepped_at;
	KUNIT_EXPECT_EQ(test, lcdterm_schedule(&timeline, row->now).beat, row->beat);
}

static void ends_a_heal_within_an_interval_of_the_last_start(struct kunit *test)
{
	struct lcdterm_timeline timeline = { RUNNING, HEALED(0) };
	s64 takes;

	for (takes = MS; takes <= 1000 * MS; takes *= 10) {
		timeline.healer.ended = T + takes;
		timeline.heal_ms = 5000;
		KUNIT_EXPECT_LE(test, lcdterm_schedule(&timeline, T).next + takes, T + 5000 * MS);
		timeline.heal_ms = 1;
		KUNIT_EXPECT_GT(test, lcdterm_schedule(&timeline, T).next, timeline.healer.ended);
	}
}

static const struct use {
	const char *name;
	struct lcdterm_timeline timeline;
	s64 began, ended, debt_ns;
} uses[] = {
	{ "the share pays its part", { .bus.percent = 25 }, T, T + 40 * MS, 30 * MS },
	{ "debts add up", { OWES(30, 25) }, T, T + 40 * MS, 60 * MS },
	{ "a pause pays some off", { OWES(30, 25) }, T + 80 * MS, T + 120 * MS, 40 * MS },
	{ "a long one saves nothing up", { OWES(30, 25) }, 9 * T, 9 * T + 40 * MS, 30 * MS },
	{ "nothing sent costs nothing", { OWES(30, 25) }, T + 40 * MS, T + 40 * MS, 20 * MS },
	{ "the least share", { .bus.percent = 1 }, T, T + 100 * MS, 99 * MS },
	{ "the debt has a ceiling", { OWES(30, 5) }, T, T + 9000 * MS, 320 * MS },
	{ "the whole bus forgives all", { OWES(30, 100) }, T, T + 40 * MS, 0 },
};

NAMED_ROWS(uses);

static void use_bus(struct lcdterm_timeline *timeline, s64 ns, s64 now)
{
	struct lcdterm_cost cost = { .bus_ns = ns };

	lcdterm_schedule_charge(timeline, &cost, now);
}

static void charges_a_use_of_the_bus(struct kunit *test)
{
	const struct use *row = test->param_value;
	struct lcdterm_timeline timeline = row->timeline;

	use_bus(&timeline, row->ended - row->began, row->ended);
	KUNIT_EXPECT_EQ(test, timeline.bus.debt_ns, row->debt_ns);
	KUNIT_EXPECT_EQ(test, timeline.bus.used_at, row->ended);
}

/* A writer never pauses. Each of its frames takes @frame_ms, and each slice of a heal 5 ms. */
static const struct load {
	const char *name;
	u8 percent;
	s64 frame_ms;
	bool healing;
} loads[] = {
	{ "frames", 25, 30 },
	{ "single cells", 25, 1 },
	{ "frames longer than the credit", 25, 300 },
	{ "a heal that never ends", 25, 0, true },
	{ "both", 25, 30, true },
	{ "both on the least share", 1, 30, true },
	{ "both on nearly all", 99, 30, true },
	{ "frames on the whole bus", 100, 30 },
};

NAMED_ROWS(loads);

static void gives_the_share_and_no_more(struct kunit *test)
{
	const struct load *row = test->param_value;
	struct lcdterm_timeline timeline = {
		RUNNING, .bus.percent = row->percent, .changed = row->frame_ms,
		.healer.step = row->healing,
	};
	s64 now = T, painted_ms = 0, healed_ms = 0, share_ms = 1000 * row->percent;

	while (now < T + 100000 * MS) {
		struct lcdterm_plan plan = lcdterm_schedule(&timeline, now);

		if (plan.paint && row->frame_ms) {
			painted_ms += row->frame_ms;
			now += row->frame_ms * MS;
			use_bus(&timeline, row->frame_ms * MS, now);
		}
		if (lcdterm_schedule(&timeline, now).heal) {
			healed_ms += 5;
			timeline.slice.bus_ns = 5 * MS;
			now += 5 * MS;
			use_bus(&timeline, 5 * MS, now);
			timeline.healer.ended = now;
		}
		now = max(now, lcdterm_schedule(&timeline, now).next);
	}
	KUNIT_EXPECT_GE(test, painted_ms + healed_ms, share_ms);
	KUNIT_EXPECT_LE(test, painted_ms + healed_ms, share_ms + 32 + row->frame_ms + 5);
	if (row->frame_ms && row->healing) {
		KUNIT_EXPECT_GT(test, 3 * painted_ms, share_ms);
		KUNIT_EXPECT_GT(test, 8 * healed_ms, share_ms);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(says_what_is_due, moments_gen_params),
	KUNIT_CASE_PARAM(keeps_the_marquees_beat, beats_gen_params),
	KUNIT_CASE(ends_a_heal_within_an_interval_of_the_last_start),
	KUNIT_CASE_PARAM(charges_a_use_of_the_bus, uses_gen_params),
	KUNIT_CASE_PARAM(gives_the_share_and_no_more, loads_gen_params),
	{ }
};

SUITE(schedule, cases);
