/* SPDX-License-Identifier: GPL-2.0 */
/* Helpers for the GPIO lines and PWMs that a display can show text without. */
#ifndef LCDTERM_OPTIONAL_H
#define LCDTERM_OPTIONAL_H

struct device;
struct pwm_device;

int lcdterm_do_without(struct device *dev, int err, const char *property, const char *what);
struct pwm_device *devm_lcdterm_pwm_get_optional(struct device *dev, const char *name);
int lcdterm_pwm_set(struct pwm_device *pwm, unsigned int percent);

#endif
