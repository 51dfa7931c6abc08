/* SPDX-License-Identifier: GPL-2.0 */
/* Differences between the supported kernels. compat.mk detects them. */
#ifndef LCDTERM_COMPAT_H
#define LCDTERM_COMPAT_H

/* The member of struct i2c_driver that takes a probe with one argument. */
#ifdef HAVE_I2C_PROBE_NEW
#define I2C_PROBE	probe_new
#else
#define I2C_PROBE	probe
#endif

/* The types of the write in struct tty_operations. */
#ifdef HAVE_TTY_WRITE_SIZE_T
#define tty_count_t	size_t
#define tty_result_t	ssize_t
#else
#define tty_count_t	int
#define tty_result_t	int
#endif

/* The initialiser of a member of struct tty_operations that stable kernels gained late. */
#ifdef HAVE_TTY_LDISC_OK
#define TTY_LDISC_OK(function)	.ldisc_ok = function
#else
#define TTY_LDISC_OK(...)
#endif

#ifndef HAVE_TTY_DRIVER_NO_WORKQUEUE
#define TTY_DRIVER_NO_WORKQUEUE	0
#endif

#ifndef HAVE_HRTIMER_SETUP
#include <linux/hrtimer.h>

static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *timer),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif
