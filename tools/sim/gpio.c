// SPDX-License-Identifier: GPL-2.0
/* The connector as a GPIO controller. */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "sim.h"

/* Posted writes land in bursts, this far apart. */
#define BURST_NS	2000
#define EXPANDER_US	20

static void change(struct gpio_chip *gpio, u16 mask, u16 levels, u16 outputs, u16 inputs)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	u64 now;

	if (gpio->can_sleep)
		usleep_range(EXPANDER_US, 2 * EXPANDER_US);

	spin_lock(&panel->lock);
	now = ktime_get_ns();
	if (panel->posted)
		now = DIV_ROUND_UP_ULL(now, BURST_NS) * BURST_NS;
	panel->landed_at = now;
	sim_pins_set(panel, (panel->levels & ~mask) | (levels & mask),
		     (panel->driven | outputs) & ~inputs, now);
	spin_unlock(&panel->lock);
}

static int get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);

	if (gpio->can_sleep)
		usleep_range(EXPANDER_US, 2 * EXPANDER_US);

	spin_lock(&panel->lock);
	/* A read does not overtake a write. */
	while (panel->posted && ktime_get_ns() < panel->landed_at)
		cpu_relax();
	if (*mask & ~panel->driven)
		*bits = sim_pins_get(panel, *mask, ktime_get_ns());
	else
		*bits = panel->levels & *mask;
	spin_unlock(&panel->lock);
	return 0;
}

static int get(struct gpio_chip *gpio, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	get_multiple(gpio, &mask, &bits);
	return !!bits;
}

#ifdef HAVE_VOID_GPIO_SET
#define set_result_t	void
#else
#define set_result_t	int
#endif

static set_result_t set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	change(gpio, *mask, *bits, 0, 0);
#ifndef HAVE_VOID_GPIO_SET
	return 0;
#endif
}

static set_result_t set(struct gpio_chip *gpio, unsigned int line, int level)
{
	change(gpio, BIT(line), level << line, 0, 0);
#ifndef HAVE_VOID_GPIO_SET
	return 0;
#endif
}

static int direction_output(struct gpio_chip *gpio, unsigned int line, int level)
{
	change(gpio, BIT(line), level << line, BIT(line), 0);
	return 0;
}

static int direction_input(struct gpio_chip *gpio, unsigned int line)
{
	change(gpio, 0, 0, 0, BIT(line));
	return 0;
}

static int get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);

	return panel->driven & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

int sim_gpio_add(struct sim_panel *panel)
{
	struct gpio_chip *gpio = devm_kzalloc(panel->dev, sizeof(*gpio), GFP_KERNEL);

	if (!gpio)
		return -ENOMEM;

	gpio->label = dev_name(panel->dev);
	device_property_read_string(panel->dev, "label", &gpio->label);
	gpio->parent = panel->dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	gpio->ngpio = SIM_PINS;
	gpio->can_sleep = device_property_present(panel->dev, "can-sleep");
	gpio->get = get;
	gpio->get_multiple = get_multiple;
	gpio->set = set;
	gpio->set_multiple = set_multiple;
	gpio->direction_input = direction_input;
	gpio->direction_output = direction_output;
	gpio->get_direction = get_direction;
	return devm_gpiochip_add_data(panel->dev, gpio, panel);
}
