/* SPDX-License-Identifier: GPL-2.0 */
/* Measures the time for which a display uses its bus, for the scheduler's rate limit. */
#ifndef LCDTERM_METER_H
#define LCDTERM_METER_H

#include <linux/ktime.h>

/**
 * struct lcdterm_meter - measures a display's own use of its bus
 * @stopped_ns: the total time for which the meter has been stopped
 * @queued_ns: the part of that which was spent waiting for other devices
 *
 * The meter is a clock that stops while the display leaves the bus idle, waits for another
 * device, or waits for a bus that hangs. Only the display's worker may use it.
 */
struct lcdterm_meter {
	s64 stopped_ns;
	s64 queued_ns;
};

/* Read the meter. The difference between two readings is the display's use between them. */
static inline s64 lcdterm_meter_read(const struct lcdterm_meter *meter)
{
	return ktime_get() - meter->stopped_ns;
}

/* Let at most @most_ns count since the reading @began. Returns the time before it was capped. */
static inline s64 lcdterm_meter_cap(struct lcdterm_meter *meter, s64 began, s64 most_ns)
{
	s64 used_ns = lcdterm_meter_read(meter) - began;

	if (used_ns > most_ns)
		meter->stopped_ns += used_ns - most_ns;
	return used_ns;
}

#endif
