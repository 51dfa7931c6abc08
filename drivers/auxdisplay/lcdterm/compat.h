/* SPDX-License-Identifier: GPL-2.0 */
/* Differences between the supported kernels. Kbuild detects them. */
#ifndef LCDTERM_COMPAT_H
#define LCDTERM_COMPAT_H

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif
