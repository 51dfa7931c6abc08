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

static int get_pwm(struct device *dev, const char *name, struct pwm_device **pwm)
{
	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return 0;

	*pwm = devm_pwm_get(dev, name);
	if (IS_ERR(*pwm))
		return dev_err_probe(dev, PTR_ERR(*pwm), "pwms: no %s PWM\n", name);
	if (!(*pwm)->args.period)
		return dev_err_probe(dev, -EINVAL, "pwms: the %s PWM needs a period\n", name);
	return 0;
}

int devm_lcdterm_lights_init(struct device *dev, struct lcdterm_lights *lights,
			     struct lcdterm_bus *bus)
{
	int err, named;

	lights->bus = bus->has_light ? bus : NULL;
	lights->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lights->gpio))
		return dev_err_probe(dev, PTR_ERR(lights->gpio), "backlight-gpios: no line\n");

	err = get_pwm(dev, "contrast", &lights->contrast_pwm) ?:
	      get_pwm(dev, "backlight", &lights->dimmer);
	if (err)
		return err;

	named = !!lights->contrast_pwm + !!lights->dimmer;
	if (device_property_present(dev, "pwms") &&
	    device_property_string_array_count(dev, "pwm-names") != named)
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

static int set_backlight(struct lcdterm_lights *lights, const struct lcdterm_glow *glow)
{
	gpiod_set_value_cansleep(lights->gpio, glow->level > 0);
	return set_duty(lights->dimmer, glow->level) ?:
	       lights->bus ? lights->bus->ops->light(lights->bus, glow) : 0;
}

/* Outputs that are at their level already are left alone. May sleep. */
int lcdterm_lights_set(struct lcdterm_lights *lights, const struct lcdterm_glow *glow, int contrast)
{
	int err = 0;

	/* A lower V0 is darker. */
	if (contrast != lights->contrast)
		err = set_duty(lights->contrast_pwm, FULL - contrast);
	if (memcmp(glow, &lights->glow, sizeof(*glow)))
		err = set_backlight(lights, glow) ?: err;

	lights->glow = *glow;
	lights->contrast = contrast;
	return err;
}
