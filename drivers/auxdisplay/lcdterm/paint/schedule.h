/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_SCHEDULE_H
#define LCDTERM_SCHEDULE_H

#include "paint/budget.h"
#include "paint/heal.h"

#define LCDTERM_NEVER	S64_MAX

/* The default for a bus that other devices may need. */
#define LCDTERM_DEFAULT_BUS_PERCENT	25
#define LCDTERM_WHOLE_BUS		100
#define LCDTERM_CPU_PERCENT		10

/**
 * struct lcdterm_cost - what a frame or a slice of a heal has taken
 * @bus_ns: the time that counts toward the display's share of its bus
 * @cpu_ns: and toward its share of a CPU
 */
struct lcdterm_cost {
	s64 bus_ns;
	s64 cpu_ns;
};

/**
 * struct lcdterm_timeline - all that decides what is due; all but the settings start as zero
 * @step_ms: the marquee's pace
 * @heal_ms: how soon a fault must be repaired; 0 for never
 * @power_up_ms: how long the controllers ignore the bus after power-on
 * @changed: the last snapshot is out of date
 * @hurried: someone waits for the glass to be complete
 * @started: the controllers have been started, and the bus has not failed since
 * @failures: attempts in a row that the bus has failed
 * @failed_at: when the last of them was
 * @cleared_at: when a clear left blanks that are still unpainted, or 0
 * @flashed_at: when a flash of the backlight began, or 0 once its end was shown
 * @stepped_at: the marquee's last beat, or 0 if no row is too long
 * @healer: the periodic repair
 * @slice: what its last slice cost
 * @heal_bus_ns: the bus time of all its slices since it last began
 * @bus: the display's share of its bus
 * @cpu: and of a CPU
 *
 * Times are in nanoseconds, on any one clock that is past 0.
 */
struct lcdterm_timeline {
	u32 step_ms;
	u32 heal_ms;
	u16 power_up_ms;
	bool changed;
	bool hurried;
	bool started;
	u32 failures;
	s64 failed_at;
	s64 cleared_at;
	s64 flashed_at;
	s64 stepped_at;
	struct lcdterm_healer healer;
	struct lcdterm_cost slice;
	s64 heal_bus_ns;
	struct lcdterm_budget bus;
	struct lcdterm_budget cpu;
};

/**
 * struct lcdterm_plan - what is due at one moment
 * @paint: take a snapshot, and send what differs
 * @hold_blanks: in it, spare the cells that the writer may be about to refill
 * @flash: in it, the backlight is on whatever its level
 * @step: in it, the marquee moves on by a column
 * @beat: the marquee's last beat after that, if any row is too long
 * @heal: send a slice of a heal
 * @next: when something is first due, which may be past; or LCDTERM_NEVER
 */
struct lcdterm_plan {
	bool paint;
	bool hold_blanks;
	bool flash;
	bool step;
	s64 beat;
	bool heal;
	s64 next;
};

struct lcdterm_plan lcdterm_schedule(const struct lcdterm_timeline *timeline, s64 now);
void lcdterm_schedule_charge(struct lcdterm_timeline *timeline, const struct lcdterm_cost *cost,
			     s64 now);

#endif
