/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_METER_H
#define LCDTERM_METER_H

#include <linux/ktime.h>

/**
 * struct lcdterm_meter - measures a display's own use of its bus
 * @stopped_ns: all the time so far that was not such use
 * @queued_ns: the part of that which was spent waiting for other devices
 *
 * It is a clock that stops while the bus is idle, is another device's, or hangs.
 * Only the display's worker may use it.
 */
struct lcdterm_meter {
	s64 stopped_ns;
	s64 queued_ns;
};

/* The difference between two readings is the use between them. */
static inline s64 lcdterm_meter_read(const struct lcdterm_meter *meter)
{
	return ktime_get() - meter->stopped_ns;
}

/* Count at most @most_ns since the reading @began. Returns how much there was. */
static inline s64 lcdterm_meter_cap(struct lcdterm_meter *meter, s64 began, s64 most_ns)
{
	s64 used_ns = lcdterm_meter_read(meter) - began;

	if (used_ns > most_ns)
		meter->stopped_ns += used_ns - most_ns;
	return used_ns;
}

#endif
