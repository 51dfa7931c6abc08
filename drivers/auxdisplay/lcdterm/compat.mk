# SPDX-License-Identifier: GPL-2.0
# For compat.h. Stable kernels backport these, so the version does not tell.
lcdterm-has = $(shell grep -qsw $(1) $(srctree)/include/linux/$(2) && echo -DHAVE_$(3))
ccflags-y += $(call lcdterm-has,pwm_apply_might_sleep,pwm.h,PWM_APPLY_MIGHT_SLEEP)
ccflags-y += $(call lcdterm-has,hrtimer_setup,hrtimer.h,HRTIMER_SETUP)
ccflags-y += $(call lcdterm-has,probe_new,i2c.h,I2C_PROBE_NEW)
ccflags-y += $(call lcdterm-has,ssize_t..\*write,tty_driver.h,TTY_WRITE_SIZE_T)
ccflags-y += $(call lcdterm-has,TTY_DRIVER_NO_WORKQUEUE,tty_driver.h,TTY_DRIVER_NO_WORKQUEUE)
ccflags-y += $(call lcdterm-has,ldisc_ok,tty_driver.h,TTY_LDISC_OK)
