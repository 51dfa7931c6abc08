// SPDX-License-Identifier: GPL-2.0
/*
 * Sets the contrast of a panel whose V0 comes from the PWM named "contrast", through a low-pass
 * filter. A PWM that fails is logged once, and never stops the text.
 */

#include <linux/device.h>

#include "bus/optional.h"
#include "display/contrast.h"

/* Returns 0, also if there is no such PWM, or an error whose cause has been logged. */
int devm_lcdterm_contrast_pwm_get(struct device *dev, struct lcdterm_contrast_pwm *contrast)
{
	struct pwm_device *pwm = devm_lcdterm_pwm_get_optional(dev, "contrast");

	if (IS_ERR(pwm))
		return PTR_ERR(pwm);
	contrast->dev = dev;
	contrast->pwm = pwm;
	return 0;
}

/* May sleep. */
void lcdterm_contrast_pwm_set(struct lcdterm_contrast_pwm *contrast, unsigned int percent)
{
	int err;

	if (!contrast->pwm)
		return;
	/* The lower V0 is, the darker are the dots. */
	err = lcdterm_pwm_set(contrast->pwm, 100 - percent);
	if (err && !contrast->failing)
		dev_warn_ratelimited(contrast->dev,
				     "the contrast PWM fails (%pe); the text goes on\n",
				     ERR_PTR(err));
	contrast->failing = err;
}
