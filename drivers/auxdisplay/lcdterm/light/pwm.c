// SPDX-License-Identifier: GPL-2.0
/* A light that the PWM named "backlight" dims. Its duty cycle is the level. */

#include <linux/device.h>

#include "bus/optional.h"
#include "light/light.h"

struct pwm_light {
	struct lcdterm_light light;
	struct pwm_device *pwm;
};

static int pwm_light_set(struct lcdterm_light *light, const struct lcdterm_light_state *state)
{
	return lcdterm_pwm_set(container_of(light, struct pwm_light, light)->pwm, state->level);
}

static const struct lcdterm_light_ops pwm_light_ops = {
	.set = pwm_light_set,
};

int lcdterm_light_probe_pwm(struct lcdterm_lights *lights)
{
	struct device *dev = lights->dev;
	struct pwm_light *self;
	struct pwm_device *pwm;

	pwm = devm_lcdterm_pwm_get_optional(dev, "backlight");
	if (IS_ERR_OR_NULL(pwm))
		return PTR_ERR_OR_ZERO(pwm);

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;
	self->pwm = pwm;
	self->light.ops = &pwm_light_ops;
	self->light.name = "the backlight PWM";
	lcdterm_lights_add(lights, &self->light);
	return 0;
}
