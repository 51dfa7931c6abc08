// SPDX-License-Identifier: GPL-2.0
/*
 * Presents a keypad's lines as a GPIO controller whose lines are all inputs. A line is high only
 * while its contact is open and its consumer has asked for a pull-up. The controller does not
 * debounce. It latches an edge even while the interrupt is masked, and raises that at the unmask.
 */

#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/timekeeping.h>

#include "host/inputs.h"

struct inputs {
	struct gpio_chip gpio;
	struct sim_keypad *keypad;
	/* Stands for the controller's own interrupt line to the CPU. */
	struct irq_work interrupt;
	/* Each has a bit for each line, and is guarded by the keypad's lock. */
	unsigned long pulled_up, levels, rising, falling, latched, unmasked;
};

/* Work out the levels, the latch and the interrupt anew, after any change. */
static void update(void *data)
{
	struct inputs *inputs = data;
	unsigned long levels = inputs->pulled_up & ~inputs->keypad->closed;
	unsigned long wanted = (levels & inputs->rising) | (~levels & inputs->falling);

	inputs->latched |= (levels ^ inputs->levels) & wanted;
	inputs->levels = levels;
	if (inputs->latched & inputs->unmasked && inputs->keypad->changed)
		irq_work_queue(&inputs->interrupt);
}

static void configure(struct inputs *inputs, unsigned long *bits, unsigned int line, bool on)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&inputs->keypad->lock, flags);
	sim_keypad_catch_up(inputs->keypad, ktime_get_ns());
	__assign_bit(line, bits, on);
	update(inputs);
	raw_spin_unlock_irqrestore(&inputs->keypad->lock, flags);
}

static int get(struct gpio_chip *gpio, unsigned int line)
{
	struct inputs *inputs = gpiochip_get_data(gpio);
	unsigned long flags;
	int level;

	raw_spin_lock_irqsave(&inputs->keypad->lock, flags);
	sim_keypad_catch_up(inputs->keypad, ktime_get_ns());
	level = test_bit(line, &inputs->levels);
	raw_spin_unlock_irqrestore(&inputs->keypad->lock, flags);
	return level;
}

static int set_config(struct gpio_chip *gpio, unsigned int line, unsigned long config)
{
	enum pin_config_param bias = pinconf_to_config_param(config);
	struct inputs *inputs = gpiochip_get_data(gpio);

	/* gpiolib knows this code as "no such feature", and takes any other as a failure. */
	if (bias != PIN_CONFIG_BIAS_PULL_UP && bias != PIN_CONFIG_BIAS_PULL_DOWN &&
	    bias != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;
	configure(inputs, &inputs->pulled_up, line, bias == PIN_CONFIG_BIAS_PULL_UP);
	return 0;
}

/* No consumer may rely on a pull-up that an earlier one asked for. */
static void free_line(struct gpio_chip *gpio, unsigned int line)
{
	struct inputs *inputs = gpiochip_get_data(gpio);

	configure(inputs, &inputs->pulled_up, line, false);
}

static int direction_input(struct gpio_chip *gpio, unsigned int line)
{
	return 0;
}

static int get_direction(struct gpio_chip *gpio, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static struct inputs *irq_to_inputs(struct irq_data *irq)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(irq));
}

static void irq_ack(struct irq_data *irq)
{
	struct inputs *inputs = irq_to_inputs(irq);

	configure(inputs, &inputs->latched, irqd_to_hwirq(irq), false);
}

static void irq_mask(struct irq_data *irq)
{
	struct inputs *inputs = irq_to_inputs(irq);

	configure(inputs, &inputs->unmasked, irqd_to_hwirq(irq), false);
	gpiochip_disable_irq(&inputs->gpio, irqd_to_hwirq(irq));
}

static void irq_unmask(struct irq_data *irq)
{
	struct inputs *inputs = irq_to_inputs(irq);

	gpiochip_enable_irq(&inputs->gpio, irqd_to_hwirq(irq));
	configure(inputs, &inputs->unmasked, irqd_to_hwirq(irq), true);
}

static int irq_set_type(struct irq_data *irq, unsigned int type)
{
	struct inputs *inputs = irq_to_inputs(irq);

	if (type & IRQ_TYPE_LEVEL_MASK)
		return -EINVAL;
	configure(inputs, &inputs->rising, irqd_to_hwirq(irq), type & IRQ_TYPE_EDGE_RISING);
	configure(inputs, &inputs->falling, irqd_to_hwirq(irq), type & IRQ_TYPE_EDGE_FALLING);
	irq_ack(irq);
	return 0;
}

static const struct irq_chip irq_chip = {
	.name = "lcdsim",
	.irq_ack = irq_ack,
	.irq_mask = irq_mask,
	.irq_unmask = irq_unmask,
	.irq_set_type = irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static void interrupt(struct irq_work *work)
{
	struct inputs *inputs = container_of(work, struct inputs, interrupt);
	unsigned long lines;
	unsigned int line;

	raw_spin_lock(&inputs->keypad->lock);
	lines = inputs->latched & inputs->unmasked;
	raw_spin_unlock(&inputs->keypad->lock);
	for_each_set_bit(line, &lines, SIM_CONTACTS)
		generic_handle_domain_irq(inputs->gpio.irq.domain, line);
}

/* The interrupts must end before their domain goes. */
static void stop_listening(void *data)
{
	struct inputs *inputs = data;

	raw_spin_lock_irq(&inputs->keypad->lock);
	inputs->keypad->changed = NULL;
	raw_spin_unlock_irq(&inputs->keypad->lock);
	irq_work_sync(&inputs->interrupt);
}

int sim_inputs_add(struct sim_keypad *keypad)
{
	struct inputs *inputs = devm_kzalloc(keypad->dev, sizeof(*inputs), GFP_KERNEL);
	struct gpio_chip *gpio;
	int err;

	if (!inputs)
		return -ENOMEM;
	inputs->keypad = keypad;
	inputs->interrupt = IRQ_WORK_INIT_HARD(interrupt);
	keypad->listener = inputs;
	keypad->changed = update;

	gpio = &inputs->gpio;
	gpio->label = dev_name(keypad->dev);
	gpio->parent = keypad->dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	gpio->ngpio = SIM_CONTACTS;
	gpio->get = get;
	gpio->set_config = set_config;
	gpio->free = free_line;
	gpio->direction_input = direction_input;
	gpio->get_direction = get_direction;
	gpio_irq_chip_set_chip(&gpio->irq, &irq_chip);
	gpio->irq.handler = handle_edge_irq;
	gpio->irq.default_type = IRQ_TYPE_NONE;
	err = devm_gpiochip_add_data(keypad->dev, gpio, inputs);
	if (err)
		return err;
	return devm_add_action_or_reset(keypad->dev, stop_listening, inputs);
}
