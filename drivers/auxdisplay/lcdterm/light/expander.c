// SPDX-License-Identifier: GPL-2.0
/*
 * A light on spare pins of the panel's own I2C expander. Setting it only tells the expander the
 * new levels, which go out with the bus's next flush. So it cannot fail by itself: a failure to
 * reach the expander is the display's.
 */

#include <linux/device.h>

#include "light/expander.h"

struct expander_light {
	struct lcdterm_light light;
	struct lcdterm_expander *exp;
	struct lcdterm_light_pins pins;
};

static int expander_light_set(struct lcdterm_light *light, const struct lcdterm_light_state *state)
{
	struct expander_light *self = container_of(light, struct expander_light, light);

	lcdterm_expander_set_spare(self->exp, lcdterm_light_levels(&self->pins, state));
	return 0;
}

static const struct lcdterm_light_ops expander_light_ops = {
	.set = expander_light_set,
};

/**
 * devm_lcdterm_expander_light_add() - add a light on an expander's pins
 * @lights: the display's lights
 * @exp: the expander, to which nothing has been written yet
 * @model: the light, which is copied
 * @first: its first state. Every write to the panel's port sets the light's pin as well, so the
 *	light would blink if the expander were not told this before the first of them.
 *
 * Return: 0, or -ENOMEM.
 */
int devm_lcdterm_expander_light_add(struct lcdterm_lights *lights, struct lcdterm_expander *exp,
				    const struct lcdterm_light_model *model,
				    const struct lcdterm_light_state *first)
{
	struct expander_light *self = devm_kzalloc(lights->dev, sizeof(*self), GFP_KERNEL);

	if (!self)
		return -ENOMEM;
	self->exp = exp;
	self->pins = model->pins;
	self->light.ops = &expander_light_ops;
	self->light.name = "the expander's backlight";
	self->light.has_color = model->has_color;
	lcdterm_lights_add(lights, &self->light);
	return expander_light_set(&self->light, first);
}
