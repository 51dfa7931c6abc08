// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when the worker paints a frame, steps the marquee, puts an idle light out, heals the
 * panel or retries after a bus error, and applies the rate limits for the bus and the CPU.
 *
 * Every timer of a display is a rule in this file. The worker records events in a timeline, and
 * lcdterm_schedule() is a pure function of that and the time, so the rules can be tested
 * without a clock.
 */

#include <linux/kernel.h>
#include <linux/time64.h>

#include "paint/schedule.h"

/*
 * A clear is usually the start of a redraw, and painting it at once would flicker. So the
 * blanks that it leaves are held back for this long.
 */
#define BLANKING_MS	25
/* As long as mainline's flash. */
#define FLASH_MS	4000

#define FIRST_RETRY_MS	10U
#define LAST_RETRY_MS	1000U

#define HEAL_SLACK_MS	10U

/*
 * The sizes of the token buckets. A frame may start while the debt is no more than this, so
 * that a screen that is written in several parts is not delayed. A heal pauses at half of it,
 * which leaves the other half for text that is written during the heal.
 */
#define BUS_CREDIT_NS	(32 * NSEC_PER_MSEC)
#define CPU_CREDIT_NS	(16 * NSEC_PER_MSEC)

/*
 * The debt is capped, so that one stalled transfer cannot freeze the display for long. An
 * ordinary frame stays well below these caps.
 */
#define BUS_CEILING_NS	(10 * BUS_CREDIT_NS)
#define CPU_CEILING_NS	(3 * CPU_CREDIT_NS)

/* Returns the time @ms after @event, or LCDTERM_NEVER if @event is 0 and so has not happened. */
static s64 after(s64 event, u32 ms)
{
	return event ? event + (s64)ms * NSEC_PER_MSEC : LCDTERM_NEVER;
}

/* Returns when both rate limits allow a frame, or 0 if they already do. */
static s64 frame_allowed_at(const struct lcdterm_timeline *timeline)
{
	return max(lcdterm_budget_paid_at(&timeline->bus, BUS_CREDIT_NS),
		   lcdterm_budget_paid_at(&timeline->cpu, CPU_CREDIT_NS));
}

/*
 * Returns when one rate limit allows the next slice of a heal. A fast writer can keep the debt
 * high for ever, so a slice is also allowed whenever that keeps the heal within half of the
 * share. The last slice ended at @last_at and cost @last_ns.
 */
static s64 slice_allowed_at(const struct lcdterm_budget *budget, s64 credit_ns, s64 last_at,
			    s64 last_ns)
{
	s64 paid_at = lcdterm_budget_paid_at(budget, credit_ns / 2);

	return min(paid_at, last_at + lcdterm_budget_earning(budget, 2 * last_ns));
}

/* Returns when both rate limits allow a slice of a heal, or 0 if they already do. */
static s64 heal_allowed_at(const struct lcdterm_timeline *timeline)
{
	const struct lcdterm_cost *last = &timeline->slice;
	s64 last_at = timeline->healer.ended;

	return max(slice_allowed_at(&timeline->bus, BUS_CREDIT_NS, last_at, last->bus_ns),
		   slice_allowed_at(&timeline->cpu, CPU_CREDIT_NS, last_at, last->cpu_ns));
}

/*
 * Returns when to retry after a bus error. The delay doubles with each failure, but stays
 * within half of the heal interval, so that a panel that comes back is repaired in time.
 */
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
 * Returns when the next slice of a heal is due, before the rate limits.
 *
 * Any fault must be repaired within the heal interval. A fault can spoil the heal during which
 * it happens, so the next heal must end within one interval of that heal's start. A panel that
 * has just got its power back also ignores a heal that starts slightly later, for which
 * slack_ms allows.
 *
 * The next heal therefore starts early, by twice its expected duration. That is as long as the
 * last one took, or as long as the display's share of the bus needs to pay for it. It starts at
 * least a quarter of the interval early, because another device may have made the bus busy
 * since. Even so, two heals are at least an eighth of the interval apart.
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

/*
 * Returns the time from which the marquee's next step is counted. A late step counts as on
 * time, so that the pace does not drift, unless a whole step was missed.
 */
static s64 last_step_time(const struct lcdterm_timeline *timeline, s64 step_at, s64 now)
{
	if (now < step_at)
		return timeline->stepped_at ?: now;
	return now < after(step_at, timeline->step_ms) ? step_at : now;
}

/**
 * lcdterm_schedule() - work out what is due, without changing anything
 * @timeline: what has happened
 * @now: the time
 *
 * Return: the plan. A deadline remains in &lcdterm_plan.next until @timeline records that it
 * was met, so one that passes during a long paint is not lost.
 */
struct lcdterm_plan lcdterm_schedule(const struct lcdterm_timeline *timeline, s64 now)
{
	s64 blank_at = after(timeline->cleared_at, timeline->hurried ? 0 : BLANKING_MS);
	s64 dark_at = after(timeline->flashed_at, FLASH_MS);
	s64 step_at = after(timeline->stepped_at, timeline->step_ms);
	s64 idle_at = after(timeline->touched_at, timeline->idle_ms);
	s64 heal_at = max(heal_time(timeline), heal_allowed_at(timeline));
	s64 free_at = frame_allowed_at(timeline);
	s64 paint_at = timeline->changed ? 0 : min(min(dark_at, idle_at), step_at);
	struct lcdterm_plan plan = {
		.hold_blanks = timeline->cleared_at && now < blank_at,
		.flash = timeline->flashed_at && now < dark_at,
		.idle = now >= idle_at,
		.step = now >= step_at,
		.beat = last_step_time(timeline, step_at, now),
	};

	if (!timeline->started) {
		plan.next = max(retry_time(timeline), free_at);
		plan.paint = now >= plan.next;
		return plan;
	}

	paint_at = max(paint_at, free_at);
	/* Held blanks complete a frame that has already started, so no rate limit delays them. */
	paint_at = min(paint_at, blank_at);
	plan.paint = now >= paint_at;
	plan.heal = now >= heal_at;
	plan.next = min(paint_at, heal_at);
	return plan;
}

/* Charge both token buckets for a frame or a slice of a heal that ended at @now. */
void lcdterm_schedule_charge(struct lcdterm_timeline *timeline, const struct lcdterm_cost *cost,
			     s64 now)
{
	lcdterm_budget_charge(&timeline->bus, cost->bus_ns, now, BUS_CEILING_NS);
	lcdterm_budget_charge(&timeline->cpu, cost->cpu_ns, now, CPU_CEILING_NS);
}
