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

static u16 to_pins(struct gpio_chip *gpio, unsigned long lines)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	unsigned int i;
	u16 pins = 0;

	if (!panel->nr_lines)
		return lines;
	for_each_set_bit(i, &lines, panel->nr_lines)
		if (panel->line[i] < SIM_PINS)
			pins |= BIT(panel->line[i]);
	return pins;
}

static unsigned long to_lines(struct gpio_chip *gpio, u16 pins)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	unsigned long lines = 0;
	unsigned int i;

	if (!panel->nr_lines)
		return pins;
	for (i = 0; i < panel->nr_lines; i++)
		if (to_pins(gpio, BIT(i)) & pins)
			lines |= BIT(i);
	return lines;
}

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
	u16 pins = to_pins(gpio, *mask);

	if (gpio->can_sleep)
		usleep_range(EXPANDER_US, 2 * EXPANDER_US);

	spin_lock(&panel->lock);
	/* A read does not overtake a write. */
	while (panel->posted && ktime_get_ns() < panel->landed_at)
		cpu_relax();
	*bits = to_lines(gpio, pins & ~panel->driven ? sim_pins_get(panel, pins, ktime_get_ns()) :
						       panel->levels & pins);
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
	change(gpio, to_pins(gpio, *mask), to_pins(gpio, *bits), 0, 0);
#ifndef HAVE_VOID_GPIO_SET
	return 0;
#endif
}

static set_result_t set(struct gpio_chip *gpio, unsigned int line, int level)
{
	u16 pin = to_pins(gpio, BIT(line));

	change(gpio, pin, level ? pin : 0, 0, 0);
#ifndef HAVE_VOID_GPIO_SET
	return 0;
#endif
}

static int direction_output(struct gpio_chip *gpio, unsigned int line, int level)
{
	u16 pin = to_pins(gpio, BIT(line));

	change(gpio, pin, level ? pin : 0, pin, 0);
	return 0;
}

static int direction_input(struct gpio_chip *gpio, unsigned int line)
{
	change(gpio, 0, 0, 0, to_pins(gpio, BIT(line)));
	return 0;
}

static int get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);

	return panel->driven & to_pins(gpio, BIT(line)) ? GPIO_LINE_DIRECTION_OUT :
							  GPIO_LINE_DIRECTION_IN;
}

int sim_gpio_add(struct sim_panel *panel)
{
	struct gpio_chip *gpio = devm_kzalloc(panel->dev, sizeof(*gpio), GFP_KERNEL);
	int count = device_property_count_u32(panel->dev, "header");

	if (!gpio)
		return -ENOMEM;
	if (count > 0 && count <= SIM_MAX_LINES &&
	    !device_property_read_u32_array(panel->dev, "header", panel->line, count))
		panel->nr_lines = count;

	gpio->label = dev_name(panel->dev);
	device_property_read_string(panel->dev, "label", &gpio->label);
	gpio->parent = panel->dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	gpio->ngpio = panel->nr_lines ?: SIM_PINS;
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
