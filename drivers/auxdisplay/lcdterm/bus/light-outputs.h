/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LIGHT_OUTPUTS_H
#define LCDTERM_LIGHT_OUTPUTS_H

#include "bus/bus.h"

struct device;

/**
 * struct lcdterm_lights - the outputs for backlight and contrast; any may be NULL
 * @dev: the display's device
 * @bus: the bus, if the backlight hangs on it
 * @gpio: the backlight's switch
 * @dimmer: the backlight's PWM
 * @contrast_pwm: the PWM behind V0
 * @glow: what the backlight was last set to; its level is U8_MAX if that is unknown
 * @contrast: the level last set, or -1
 * @pwm_failing: a PWM may not be at its level, and the log says so
 */
struct lcdterm_lights {
	struct device *dev;
	struct lcdterm_bus *bus;
	struct gpio_desc *gpio;
	struct pwm_device *dimmer;
	struct pwm_device *contrast_pwm;
	struct lcdterm_glow glow;
	s8 contrast;
	bool pwm_failing;
};

static inline bool lcdterm_has_backlight(const struct lcdterm_lights *lights)
{
	return lights->bus || lights->gpio || lights->dimmer;
}

/* Make the next lcdterm_lights_set() write every output. */
static inline void lcdterm_lights_forget(struct lcdterm_lights *lights)
{
	lights->glow.level = U8_MAX;
	lights->contrast = -1;
}

int devm_lcdterm_lights_init(struct device *dev, struct lcdterm_lights *lights,
			     struct lcdterm_bus *bus);
int lcdterm_lights_set(struct lcdterm_lights *lights, const struct lcdterm_glow *glow,
		       int contrast);
void lcdterm_lights_retry(struct lcdterm_lights *lights);

#endif
