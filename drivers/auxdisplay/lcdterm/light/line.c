// SPDX-License-Identifier: GPL-2.0
/* A light that one GPIO line switches, from backlight-gpios. It is on at any level above zero. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus/optional.h"
#include "light/light.h"

struct line_light {
	struct lcdterm_light light;
	struct gpio_desc *line;
};

/* A line on an expander can fail, but older kernels do not report it. The next heal retries. */
static int line_set(struct lcdterm_light *light, const struct lcdterm_light_state *state)
{
	gpiod_set_value_cansleep(container_of(light, struct line_light, light)->line,
				 state->level > 0);
	return 0;
}

static const struct lcdterm_light_ops line_ops = {
	.set = line_set,
};

int lcdterm_light_probe_line(struct lcdterm_lights *lights)
{
	struct device *dev = lights->dev;
	struct line_light *self;
	struct gpio_desc *line;

	line = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(line))
		return lcdterm_do_without(dev, PTR_ERR(line), "backlight-gpios", "line");
	if (!line)
		return 0;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;
	self->line = line;
	self->light.ops = &line_ops;
	self->light.name = "the backlight's line";
	self->light.lines = &self->line;
	self->light.nr_lines = 1;
	lcdterm_lights_add(lights, &self->light);
	return 0;
}
