/* SPDX-License-Identifier: GPL-2.0 */
/* Precise waits until a deadline, which sleep where that is worthwhile. */
#ifndef LCDTERM_WAIT_H
#define LCDTERM_WAIT_H

#include <linux/hrtimer.h>

struct lcdterm_bus;

/*
 * Whether a timer can expire between two ticks. That depends on the kernel's configuration, its
 * command line and the hardware, so it is tested at run time.
 */
static inline bool lcdterm_has_highres(void)
{
	return hrtimer_resolution < NSEC_PER_USEC;
}

ktime_t lcdterm_spin_until(ktime_t deadline);
ktime_t lcdterm_wait_until(ktime_t deadline);
void lcdterm_idle_until(struct lcdterm_bus *bus, ktime_t deadline);

#endif
