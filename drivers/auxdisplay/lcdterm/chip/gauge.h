/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a few polls of the busy flag into the time to allow for every byte. */
#ifndef LCDTERM_GAUGE_H
#define LCDTERM_GAUGE_H

#include <linux/types.h>

struct lcdterm_model;

/**
 * struct lcdterm_poll - what the busy flag said, in nanoseconds after a data byte
 * @busy_at: it was still set at this time; 0 if it was never seen set
 * @ready_from: the read that found it clear began at this time
 * @ready_by: and had its answer at this time
 */
struct lcdterm_poll {
	u32 busy_at;
	u32 ready_from;
	u32 ready_by;
};

/**
 * struct lcdterm_gauge - measures how long a data byte takes; starts as all zero
 * @bounds: the tightest of each bound so far
 * @overhead_ns: the least time that a latch and a read together have taken
 * @polls: bytes polled for @bounds
 * @measured_at: when the first of them was
 * @checked_at: when @bounds last proved right
 * @measured_ns: how long a data byte keeps the flag set; 0 if it is not known
 * @allowance_ns: the time to allow for one, or 0 while measuring
 */
struct lcdterm_gauge {
	struct lcdterm_poll bounds;
	u32 overhead_ns;
	u8 polls;
	s64 measured_at;
	s64 checked_at;
	u32 measured_ns;
	u32 allowance_ns;
};

u32 lcdterm_gauge_done_by(u32 flag_ns);
u32 lcdterm_gauge_allowance(const struct lcdterm_gauge *gauge, s64 now);
u32 lcdterm_gauge_first_look(const struct lcdterm_gauge *gauge);
void lcdterm_gauge_record(struct lcdterm_gauge *gauge, const struct lcdterm_poll *poll,
			  const struct lcdterm_model *model, u32 configured_ns, s64 now);

#endif
