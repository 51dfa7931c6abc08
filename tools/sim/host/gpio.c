// SPDX-License-Identifier: GPL-2.0
/*
 * Presents the panel's connector as a GPIO controller, so that an unmodified driver can work it
 * through gpiolib. Device-tree properties make it behave like an expander, whose lines sleep,
 * or like a controller behind PCIe, whose writes are posted.
 */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "host/gpio.h"
#include "panel/connector.h"
#include "panel/route.h"

/* Posted writes reach the pins in bursts, this far apart. */
#define BURST_NS	2000
/* The least time that an access takes on an expander. */
#define EXPANDER_US	20

enum direction { KEEP, OUTPUT, INPUT };

static void change(struct gpio_chip *gpio, unsigned long lines, unsigned long bits,
		   enum direction direction)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	u16 pins = sim_route_to_pins(&panel->header, lines);
	u16 high = sim_route_to_pins(&panel->header, lines & bits);
	unsigned long flags;
	u64 now;

	if (gpio->can_sleep)
		usleep_range(EXPANDER_US, 2 * EXPANDER_US);

	spin_lock_irqsave(&panel->lock, flags);
	now = ktime_get_ns();
	if (panel->posted)
		now = DIV_ROUND_UP_ULL(now, BURST_NS) * BURST_NS;
	panel->landed_at = now;
	if (direction == INPUT)
		sim_pins_set(panel, panel->levels, panel->driven & ~pins, now);
	else
		sim_pins_set(panel, (panel->levels & ~pins) | high,
			     panel->driven | (direction == OUTPUT ? pins : 0), now);
	spin_unlock_irqrestore(&panel->lock, flags);
}

static int get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	u16 levels, pins = sim_route_to_pins(&panel->header, *mask);
	unsigned long flags;

	if (gpio->can_sleep)
		usleep_range(EXPANDER_US, 2 * EXPANDER_US);

	spin_lock_irqsave(&panel->lock, flags);
	/* A read waits until the posted writes before it have reached the pins. */
	while (panel->posted && ktime_get_ns() < panel->landed_at)
		cpu_relax();
	levels = pins & ~panel->driven ? sim_pins_get(panel, pins, ktime_get_ns()) :
					 panel->levels & pins;
	spin_unlock_irqrestore(&panel->lock, flags);
	*bits = sim_route_to_lines(&panel->header, levels);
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
	change(gpio, *mask, *bits, KEEP);
#ifndef HAVE_VOID_GPIO_SET
	return 0;
#endif
}

static set_result_t set(struct gpio_chip *gpio, unsigned int line, int level)
{
	change(gpio, BIT(line), level ? BIT(line) : 0, KEEP);
#ifndef HAVE_VOID_GPIO_SET
	return 0;
#endif
}

static int direction_output(struct gpio_chip *gpio, unsigned int line, int level)
{
	change(gpio, BIT(line), level ? BIT(line) : 0, OUTPUT);
	return 0;
}

static int direction_input(struct gpio_chip *gpio, unsigned int line)
{
	change(gpio, BIT(line), 0, INPUT);
	return 0;
}

static int get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	u16 pin = sim_route_to_pins(&panel->header, BIT(line));

	return panel->driven & pin ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

int sim_gpio_add(struct sim_panel *panel)
{
	struct gpio_chip *gpio = devm_kzalloc(panel->dev, sizeof(*gpio), GFP_KERNEL);
	int err;

	if (!gpio)
		return -ENOMEM;
	err = sim_route_read(&panel->header, panel->dev, "header");
	if (err)
		return err;

	gpio->label = dev_name(panel->dev);
	device_property_read_string(panel->dev, "label", &gpio->label);
	gpio->parent = panel->dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	gpio->ngpio = panel->header.count ?: SIM_PINS;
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
