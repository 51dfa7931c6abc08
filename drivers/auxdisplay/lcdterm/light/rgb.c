// SPDX-License-Identifier: GPL-2.0
/*
 * An RGB light on three GPIO lines, from color-gpios. The lines cannot dim, so it shows the
 * nearest of seven colours.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus/optional.h"
#include "light/light.h"

struct rgb_light {
	struct lcdterm_light light;
	struct gpio_descs *lines;
};

static int rgb_set(struct lcdterm_light *light, const struct lcdterm_light_state *state)
{
	struct gpio_descs *lines = container_of(light, struct rgb_light, light)->lines;
	unsigned long on = 0;
	unsigned int primary;

	for (primary = 0; primary < LCDTERM_PRIMARIES; primary++)
		__assign_bit(primary, &on, lcdterm_primary_is_on(state, primary));
	return gpiod_set_array_value_cansleep(lines->ndescs, lines->desc, lines->info, &on);
}

static const struct lcdterm_light_ops rgb_ops = {
	.set = rgb_set,
};

int lcdterm_light_probe_rgb(struct lcdterm_lights *lights)
{
	struct device *dev = lights->dev;
	int count = gpiod_count(dev, "color");
	struct gpio_descs *lines;
	struct rgb_light *self;

	if (count == -ENOENT)
		return 0;
	if (count != LCDTERM_PRIMARIES)
		return dev_err_probe(dev, -EINVAL, "color-gpios takes red, green and blue\n");

	lines = devm_gpiod_get_array(dev, "color", GPIOD_OUT_LOW);
	if (IS_ERR(lines))
		return lcdterm_do_without(dev, PTR_ERR(lines), "color-gpios", "line");

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;
	self->lines = lines;
	self->light.ops = &rgb_ops;
	self->light.name = "the RGB backlight";
	self->light.lines = lines->desc;
	self->light.nr_lines = lines->ndescs;
	self->light.has_color = true;
	lcdterm_lights_add(lights, &self->light);
	return 0;
}
