// SPDX-License-Identifier: GPL-2.0
/*
 * Gets the GPIO lines and PWMs that a display can show text without. If another device has taken
 * one, that is logged and the probe goes on.
 */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "bus/optional.h"
#include "compat.h"

/**
 * lcdterm_do_without() - decide whether a probe survives the failure to get a line or a PWM
 * @dev: the display's device
 * @err: the failure
 * @property: the property that names the line or PWM
 * @what: what the log is to call it
 *
 * Return: 0 if another device has it. Any other error means that the description is wrong, or
 * that the provider has not probed yet, and is returned.
 */
int lcdterm_do_without(struct device *dev, int err, const char *property, const char *what)
{
	if (err != -EBUSY)
		return dev_err_probe(dev, err, "%s: no %s\n", property, what);
	dev_warn(dev, "%s: the %s is in use; going on without it\n", property, what);
	return 0;
}

/* Returns the PWM, NULL if it is not described or is in use, or an error that has been logged. */
struct pwm_device *devm_lcdterm_pwm_get_optional(struct device *dev, const char *name)
{
	struct pwm_device *pwm;
	char what[24];

	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return NULL;

	snprintf(what, sizeof(what), "%s PWM", name);
	pwm = devm_pwm_get(dev, name);
	if (IS_ERR(pwm))
		return ERR_PTR(lcdterm_do_without(dev, PTR_ERR(pwm), "pwms", what));
	if (!pwm->args.period)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "pwms: the %s needs a period\n", what));
	return pwm;
}

/* The PWM stays enabled at 0 %, because a disabled one need not hold its inactive level. */
int lcdterm_pwm_set(struct pwm_device *pwm, unsigned int percent)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, percent, 100);
	state.enabled = true;
	return pwm_apply_might_sleep(pwm, &state);
}
