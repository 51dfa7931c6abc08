// SPDX-License-Identifier: GPL-2.0
/* What is due when. Every timer of a display is a rule here, and nothing else keeps one. */

#include <linux/kernel.h>
#include <linux/time64.h>

#include "paint/schedule.h"

/* A clear is usually the start of a redraw. Painting it at once would flicker. */
#define BLANKING_MS	25
/* As long as mainline's flash. */
#define FLASH_MS	4000

#define FIRST_RETRY_MS	10U
#define LAST_RETRY_MS	1000U

#define HEAL_SLACK_MS	10U

/*
 * A frame may start with this much debt, so one that is written in parts is not held up.
 * Healing stops at half of it, and leaves the rest for a change that falls in it.
 */
#define BUS_CREDIT_NS	(32 * NSEC_PER_MSEC)
#define CPU_CREDIT_NS	(16 * NSEC_PER_MSEC)

/* No mishap may freeze the display for long. An ordinary frame stays well below these. */
#define BUS_CEILING_NS	(10 * BUS_CREDIT_NS)
#define CPU_CEILING_NS	(3 * CPU_CREDIT_NS)

static s64 after(s64 event, u32 ms)
{
	return event ? event + (s64)ms * NSEC_PER_MSEC : LCDTERM_NEVER;
}

/* When both shares allow a frame, or 0 if they do. */
static s64 frame_turn(const struct lcdterm_timeline *timeline)
{
	return max(lcdterm_budget_paid_at(&timeline->bus, BUS_CREDIT_NS),
		   lcdterm_budget_paid_at(&timeline->cpu, CPU_CREDIT_NS));
}

/* A writer can keep the debt up for ever. Healing then goes on with half of the share. */
static s64 slice_turn(const struct lcdterm_budget *budget, s64 credit_ns, s64 last_at, s64 last_ns)
{
	s64 paid_at = lcdterm_budget_paid_at(budget, credit_ns / 2);

	return min(paid_at, last_at + lcdterm_budget_earning(budget, 2 * last_ns));
}

/* When both shares allow a slice of a heal, or 0 if they do. */
static s64 heal_turn(const struct lcdterm_timeline *timeline)
{
	s64 last_at = timeline->healer.ended;

	return max(slice_turn(&timeline->bus, BUS_CREDIT_NS, last_at, timeline->slice.bus_ns),
		   slice_turn(&timeline->cpu, CPU_CREDIT_NS, last_at, timeline->slice.cpu_ns));
}

/* The pause doubles, but a panel that is back must be right within a heal interval. */
static s64 retry_time(const struct lcdterm_timeline *timeline)
{
	u32 ms;

	if (!timeline->failures)
		return 0;
	ms = FIRST_RETRY_MS << min(timeline->failures - 1, 16U);
	ms = min(ms, LAST_RETRY_MS);
	if (timeline->heal_ms)
		ms = min(ms, timeline->heal_ms / 2);
	return after(timeline->failed_at, max(ms, FIRST_RETRY_MS));
}

/*
 * A fault can spoil the heal that it falls in, so the next must be over within
 * an interval of that one's start. A panel that has just got its power back also
 * sleeps through one that starts a little later.
 *
 * The next is given twice as long as the last took, or as the display's share needs for it.
 * It gets a quarter of the interval in any case, as another device may have made the bus
 * busy since.
 */
static s64 heal_time(const struct lcdterm_timeline *timeline)
{
	const struct lcdterm_healer *healer = &timeline->healer;
	u32 slack_ms = min(timeline->power_up_ms + HEAL_SLACK_MS, timeline->heal_ms / 2);
	s64 interval = (s64)timeline->heal_ms * NSEC_PER_MSEC;
	s64 takes = max(healer->ended - healer->began,
			lcdterm_budget_earning(&timeline->bus, timeline->heal_bus_ns));
	s64 lead = max_t(s64, interval >> 2, 2 * takes + (s64)slack_ms * NSEC_PER_MSEC);

	if (healer->step)
		return healer->resume_at;
	if (!interval)
		return LCDTERM_NEVER;
	return max(healer->began + interval - lead, healer->ended + (interval >> 3));
}

/* A late step keeps the beat, unless a whole step was missed. */
static s64 beat(const struct lcdterm_timeline *timeline, s64 step_at, s64 now)
{
	if (now < step_at)
		return timeline->stepped_at ?: now;
	return now < after(step_at, timeline->step_ms) ? step_at : now;
}

/**
 * lcdterm_schedule() - say what is due, and change nothing
 * @timeline: what has happened
 * @now: the time
 *
 * Return: the plan. A deadline stays its &lcdterm_plan.next until @timeline
 * says that it was met, so none is lost by passing during a long paint.
 */
struct lcdterm_plan lcdterm_schedule(const struct lcdterm_timeline *timeline, s64 now)
{
	s64 blank_at = after(timeline->cleared_at, timeline->hurried ? 0 : BLANKING_MS);
	s64 dark_at = after(timeline->flashed_at, FLASH_MS);
	s64 step_at = after(timeline->stepped_at, timeline->step_ms);
	s64 heal_at = max(heal_time(timeline), heal_turn(timeline));
	s64 free_at = frame_turn(timeline);
	s64 paint_at = timeline->changed ? 0 : min(dark_at, step_at);
	struct lcdterm_plan plan = {
		.hold_blanks = timeline->cleared_at && now < blank_at,
		.flash = timeline->flashed_at && now < dark_at,
		.step = now >= step_at,
		.beat = beat(timeline, step_at, now),
	};

	if (!timeline->started) {
		plan.next = max(retry_time(timeline), free_at);
		plan.paint = now >= plan.next;
		return plan;
	}

	paint_at = max(paint_at, free_at);
	/* Blanks that were held finish a frame that has started, so no debt delays them. */
	paint_at = min(paint_at, blank_at);
	plan.paint = now >= paint_at;
	plan.heal = now >= heal_at;
	plan.next = min(paint_at, heal_at);
	return plan;
}

/* Note what a frame or a slice of a heal, which ended @now, has cost. */
void lcdterm_schedule_charge(struct lcdterm_timeline *timeline, const struct lcdterm_cost *cost,
			     s64 now)
{
	lcdterm_budget_charge(&timeline->bus, cost->bus_ns, now, BUS_CEILING_NS);
	lcdterm_budget_charge(&timeline->cpu, cost->cpu_ns, now, CPU_CEILING_NS);
}
