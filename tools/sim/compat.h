/* SPDX-License-Identifier: GPL-2.0 */
/* Hides a difference between kernel versions, which Kbuild tests for. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/hrtimer.h>

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *timer),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
