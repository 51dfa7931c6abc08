/* SPDX-License-Identifier: GPL-2.0 */
/* The PWM that makes a panel's contrast voltage, V0. */
#ifndef LCDTERM_CONTRAST_H
#define LCDTERM_CONTRAST_H

#include <linux/types.h>

struct device;

/**
 * struct lcdterm_contrast_pwm - a display's contrast output
 * @dev: the display's device
 * @pwm: the PWM, or NULL if the display has none
 * @failing: the last attempt to set it failed, and the log says so
 */
struct lcdterm_contrast_pwm {
	struct device *dev;
	struct pwm_device *pwm;
	bool failing;
};

int devm_lcdterm_contrast_pwm_get(struct device *dev, struct lcdterm_contrast_pwm *contrast);
void lcdterm_contrast_pwm_set(struct lcdterm_contrast_pwm *contrast, unsigned int percent);

#endif
