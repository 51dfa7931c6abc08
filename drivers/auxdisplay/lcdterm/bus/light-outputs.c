// SPDX-License-Identifier: GPL-2.0
/* Drives the backlight and the contrast voltage. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "bus/light-outputs.h"
#include "compat.h"

/* Levels are in percent. */
#define FULL	100

/*
 * An output that another device has taken does not keep the text from showing.
 * Any other error is in the description, or means that the provider is yet to come.
 */
static int do_without(struct device *dev, int err, const char *property, const char *output)
{
	if (err != -EBUSY)
		return dev_err_probe(dev, err, "%s: no %s\n", property, output);
	dev_warn(dev, "%s: the %s is in use; going on without it\n", property, output);
	return 0;
}

/* Returns 1 if the PWM is described, 0 if not, or an error whose cause has been logged. */
static int get_pwm(struct device *dev, const char *name, struct pwm_device **result)
{
	struct pwm_device *pwm;
	char output[sizeof("backlight PWM")];
	int err;

	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return 0;

	pwm = devm_pwm_get(dev, name);
	if (IS_ERR(pwm)) {
		snprintf(output, sizeof(output), "%s PWM", name);
		err = do_without(dev, PTR_ERR(pwm), "pwms", output);
		return err ? err : 1;
	}
	if (!pwm->args.period)
		return dev_err_probe(dev, -EINVAL, "pwms: the %s PWM needs a period\n", name);
	*result = pwm;
	return 1;
}

int devm_lcdterm_lights_init(struct device *dev, struct lcdterm_lights *lights,
			     struct lcdterm_bus *bus)
{
	int err, contrasts, dimmers;

	lights->dev = dev;
	lights->bus = bus->has_light ? bus : NULL;
	lights->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lights->gpio)) {
		err = do_without(dev, PTR_ERR(lights->gpio), "backlight-gpios", "line");
		if (err)
			return err;
		lights->gpio = NULL;
	}

	contrasts = get_pwm(dev, "contrast", &lights->contrast_pwm);
	if (contrasts < 0)
		return contrasts;
	dimmers = get_pwm(dev, "backlight", &lights->dimmer);
	if (dimmers < 0)
		return dimmers;

	if (device_property_present(dev, "pwms") &&
	    device_property_string_array_count(dev, "pwm-names") != contrasts + dimmers)
		return dev_err_probe(dev, -EINVAL, "pwm-names takes contrast and backlight\n");
	return 0;
}

/* It stays enabled at 0 %, since a disabled PWM need not hold its inactive level. */
static int set_duty(struct pwm_device *pwm, unsigned int percent)
{
	struct pwm_state state;

	if (!pwm)
		return 0;
	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, percent, FULL);
	state.enabled = true;
	return pwm_apply_might_sleep(pwm, &state);
}

/* A PWM's fault is no fault of the display, so it is only logged. */
static void set_pwms(struct lcdterm_lights *lights, bool contrast, bool dimmer)
{
	int contrast_err = 0, dimmer_err = 0;

	/* A lower V0 is darker. */
	if (contrast || lights->pwm_failing)
		contrast_err = set_duty(lights->contrast_pwm, FULL - lights->contrast);
	if (dimmer || lights->pwm_failing)
		dimmer_err = set_duty(lights->dimmer, lights->glow.level);

	if ((contrast_err || dimmer_err) && !lights->pwm_failing)
		dev_warn_ratelimited(lights->dev, "the %s PWM fails (%pe); the text goes on\n",
				     contrast_err ? "contrast" : "backlight",
				     ERR_PTR(contrast_err ? contrast_err : dimmer_err));
	lights->pwm_failing = contrast_err || dimmer_err;
}

/**
 * lcdterm_lights_set() - set the outputs that are not at their level already
 * @lights: the outputs
 * @glow: the backlight
 * @contrast: the contrast, in percent
 *
 * Context: may sleep.
 * Return: 0, or the bus's error if the backlight is a pin of the panel's own expander.
 */
int lcdterm_lights_set(struct lcdterm_lights *lights, const struct lcdterm_glow *glow, int contrast)
{
	bool new_glow = memcmp(glow, &lights->glow, sizeof(*glow));
	bool new_contrast = contrast != lights->contrast;

	lights->glow = *glow;
	lights->contrast = contrast;
	if (new_contrast || new_glow)
		set_pwms(lights, new_contrast, new_glow);
	if (!new_glow)
		return 0;

	gpiod_set_value_cansleep(lights->gpio, glow->level > 0);
	return lights->bus ? lights->bus->ops->light(lights->bus, glow) : 0;
}

/* Set the outputs again that may have missed their level. May sleep. */
void lcdterm_lights_retry(struct lcdterm_lights *lights)
{
	if (lights->pwm_failing)
		set_pwms(lights, true, true);
	/* A line on an expander can fail too, and older kernels do not tell. */
	gpiod_set_value_cansleep(lights->gpio, lights->glow.level > 0);
}
