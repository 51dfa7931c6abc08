// SPDX-License-Identifier: GPL-2.0
/* What is due when. Every timer of a display is a rule here, and nothing else keeps one. */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "paint/schedule.h"

/* A clear is usually the start of a redraw. Painting it at once would flicker. */
#define BLANKING_MS	25
/* As long as mainline's flash. */
#define FLASH_MS	4000

#define FIRST_RETRY_MS	10U
#define LAST_RETRY_MS	1000U

#define HEAL_SLACK_MS	10U

/* A frame may start with this much debt, so one that is written in parts is not held up. */
#define FRAME_CREDIT_NS	(32 * NSEC_PER_MSEC)
/* Healing stops short of that, and leaves the rest for a change that falls in it. */
#define HEAL_CREDIT_NS	(FRAME_CREDIT_NS / 2)

static s64 after(s64 event, u32 ms)
{
	return event ? event + (s64)ms * NSEC_PER_MSEC : LCDTERM_NEVER;
}

/* How long the display's share takes to earn @ns of the bus. */
static s64 earning(const struct lcdterm_timeline *timeline, s64 ns)
{
	return div_u64(ns * LCDTERM_WHOLE_BUS, timeline->bus_percent);
}

/* When the debt will be down to @credit_ns, or 0 if it is. */
static s64 paid_time(const struct lcdterm_timeline *timeline, s64 credit_ns)
{
	if (timeline->debt_ns <= credit_ns || timeline->bus_percent == LCDTERM_WHOLE_BUS)
		return 0;
	return timeline->used_at + earning(timeline, timeline->debt_ns - credit_ns);
}

/* A writer can keep the debt up for ever. Healing then goes on with half of the share. */
static s64 heal_turn(const struct lcdterm_timeline *timeline)
{
	s64 paid_at = paid_time(timeline, HEAL_CREDIT_NS);

	if (!paid_at)
		return 0;
	return min(paid_at, timeline->healer.ended + earning(timeline, 2 * timeline->slice_ns));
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
 */
static s64 heal_time(const struct lcdterm_timeline *timeline)
{
	const struct lcdterm_healer *healer = &timeline->healer;
	u32 slack_ms = min(timeline->power_up_ms + HEAL_SLACK_MS, timeline->heal_ms / 2);
	s64 interval = (s64)timeline->heal_ms * NSEC_PER_MSEC, eighth = interval >> 3;
	s64 lead = max_t(s64, eighth,
			 2 * (healer->ended - healer->began) + (s64)slack_ms * NSEC_PER_MSEC);

	if (healer->step)
		return healer->resume_at;
	if (!interval)
		return LCDTERM_NEVER;
	return max(healer->began + interval - lead, healer->ended + eighth);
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
	s64 free_at = paid_time(timeline, FRAME_CREDIT_NS);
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

	/* Blanks that were held finish a frame that has started, so no debt delays them. */
	plan.paint = now >= min(free_at, blank_at);
	plan.heal = now >= heal_at;
	plan.next = max(paint_at, free_at);
	plan.next = min(plan.next, blank_at);
	plan.next = min(plan.next, heal_at);
	return plan;
}

/**
 * lcdterm_schedule_charge() - note a use of the bus
 * @timeline: what has happened
 * @began: when the use began
 * @ended: when it ended
 *
 * The display earns its share all the time, but saves none of it up.
 */
void lcdterm_schedule_charge(struct lcdterm_timeline *timeline, s64 began, s64 ended)
{
	u32 percent = timeline->bus_percent;
	s64 debt_ns = 0;

	if (began < paid_time(timeline, 0))
		debt_ns = timeline->debt_ns -
			  div_u64((began - timeline->used_at) * percent, LCDTERM_WHOLE_BUS);
	timeline->debt_ns = debt_ns + div_u64((ended - began) * (LCDTERM_WHOLE_BUS - percent),
					      LCDTERM_WHOLE_BUS);
	timeline->used_at = ended;
}
