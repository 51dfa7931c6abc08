/* SPDX-License-Identifier: GPL-2.0 */
/* The worker's schedule: a record of what has happened, and a plan of what is due. */
#ifndef LCDTERM_SCHEDULE_H
#define LCDTERM_SCHEDULE_H

#include "paint/budget.h"
#include "paint/heal.h"

#define LCDTERM_NEVER	S64_MAX

/* The default for a bus that other devices may need. */
#define LCDTERM_DEFAULT_BUS_PERCENT	25
#define LCDTERM_WHOLE_BUS		100
#define LCDTERM_CPU_PERCENT		10
#define LCDTERM_MAX_IDLE_MS		86400000

/**
 * struct lcdterm_cost - what a frame or a slice of a heal has taken
 * @bus_ns: the time that counts toward the display's share of its bus
 * @cpu_ns: the time that counts toward its share of a CPU
 */
struct lcdterm_cost {
	s64 bus_ns;
	s64 cpu_ns;
};

/**
 * struct lcdterm_timeline - the input to the schedule; all but the settings start as zero
 * @step_ms: the time between two steps of the marquee
 * @heal_ms: how soon a fault must be repaired; 0 for never
 * @idle_ms: the idle timeout
 * @power_up_ms: how long the controllers ignore the bus after power-on
 * @changed: the last snapshot is out of date
 * @hurried: someone is waiting for the frame, so blanks must not be held back after a clear
 * @started: the controllers have been initialised, and the bus has not failed since
 * @failures: the number of consecutive attempts that ended in a bus error
 * @failed_at: when the last of them was
 * @cleared_at: when a clear left blanks that are still unpainted, or 0
 * @flashed_at: when a flash of the backlight began, or 0 once its end was shown
 * @stepped_at: when the marquee's last step was due, or 0 if no row is too long
 * @touched_at: when the idle timeout last started, or 0 if it is not running
 * @healer: the periodic repair
 * @slice: what its last slice cost
 * @heal_bus_ns: the bus time of all the slices of the current or last heal
 * @bus: the token bucket for the display's share of its bus
 * @cpu: the token bucket for its share of a CPU
 *
 * Times are in nanoseconds. Any clock will do that never reads 0, since 0 means "no event".
 */
struct lcdterm_timeline {
	u32 step_ms;
	u32 heal_ms;
	u32 idle_ms;
	u16 power_up_ms;
	bool changed;
	bool hurried;
	bool started;
	u32 failures;
	s64 failed_at;
	s64 cleared_at;
	s64 flashed_at;
	s64 stepped_at;
	s64 touched_at;
	struct lcdterm_healer healer;
	struct lcdterm_cost slice;
	s64 heal_bus_ns;
	struct lcdterm_budget bus;
	struct lcdterm_budget cpu;
};

/**
 * struct lcdterm_plan - what is due at one moment
 * @paint: take a snapshot, and send what differs
 * @hold_blanks: in that frame, do not yet blank the cells that the writer may be about to refill
 * @flash: in it, the backlight is on whatever its level
 * @idle: the idle timeout has run out, so with it the light goes out
 * @step: in that frame, the marquee moves on by a column
 * @beat: the new value for &lcdterm_timeline.stepped_at, if any row is too long
 * @heal: send a slice of a heal
 * @next: the earliest time at which something is due, which may be past; or LCDTERM_NEVER
 */
struct lcdterm_plan {
	bool paint;
	bool hold_blanks;
	bool flash;
	bool idle;
	bool step;
	s64 beat;
	bool heal;
	s64 next;
};

struct lcdterm_plan lcdterm_schedule(const struct lcdterm_timeline *timeline, s64 now);
void lcdterm_schedule_charge(struct lcdterm_timeline *timeline, const struct lcdterm_cost *cost,
			     s64 now);

#endif
