// SPDX-License-Identifier: GPL-2.0
/* The parallel bus on GPIO lines, and the platform driver for it. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "display.h"

#define MAX_DATA_LINES	8

/**
 * struct gpio_bus - a panel on GPIO lines
 * @bus: the common part
 * @line: the data lines, lowest first, and then the enable lines
 * @width: number of data lines
 * @rs: the register select line
 * @rw: the read/write line, or NULL
 * @rs_high: the level of @rs
 * @ready: for each controller, when it can latch the next transfer
 */
struct gpio_bus {
	struct lcdterm_bus bus;
	struct gpio_desc *line[MAX_DATA_LINES + LCDTERM_MAX_CHIPS];
	unsigned int width;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	bool rs_high;
	ktime_t ready[LCDTERM_MAX_CHIPS];
};

static struct gpio_bus *to_gpio_bus(struct lcdterm_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

static struct gpio_desc **enables(struct gpio_bus *gb)
{
	return &gb->line[gb->width];
}

/*
 * Keep a line as it is for @ns. Writes over PCIe, as on the Raspberry Pi 5, are
 * posted and can land together; a read does not return until they have landed.
 * An expander's writes are not posted, and reading it would be slow.
 */
static void hold(struct gpio_desc *line, unsigned int ns)
{
	if (!gpiod_cansleep(line))
		gpiod_get_value(line);
	ndelay(ns);
}

static int set_lines(struct gpio_desc **line, unsigned int count, unsigned long levels)
{
	return gpiod_set_array_value_cansleep(count, line, NULL, &levels);
}

static int select_register(struct gpio_bus *gb, bool data)
{
	int err;

	if (gb->rs_high == data)
		return 0;
	gb->rs_high = data;
	err = set_lines(&gb->rs, 1, data);
	hold(gb->rs, LCDTERM_SETUP_NS);
	return err;
}

static int lower_enables(struct gpio_bus *gb, unsigned int ns)
{
	int err = set_lines(enables(gb), gb->bus.chips, 0);

	hold(*enables(gb), ns);
	return err;
}

/* Data is latched as E falls, so it can change as E rises. */
static int raise_enables(struct gpio_bus *gb, u8 chips, u8 bits)
{
	int err = set_lines(gb->line, gb->width + gb->bus.chips, bits | chips << gb->width);

	hold(*enables(gb), LCDTERM_PULSE_NS);
	return err;
}

/* Everything of a write but the last fall of E. */
static int present(struct gpio_bus *gb, const struct lcdterm_op *op)
{
	if (gb->bus.eight_bit)
		return raise_enables(gb, op->chips, op->value);
	if (op->flags & LCDTERM_OP_SINGLE)
		return raise_enables(gb, op->chips, op->value >> 4);

	return raise_enables(gb, op->chips, op->value >> 4) ?:
	       lower_enables(gb, LCDTERM_CYCLE_NS - LCDTERM_PULSE_NS) ?:
	       raise_enables(gb, op->chips, op->value & 0xf);
}

/* Return when a pulse that starts at once will end on controllers that are ready. */
static void await(struct gpio_bus *gb, unsigned long chips)
{
	unsigned int chip;

	for_each_set_bit(chip, &chips, LCDTERM_MAX_CHIPS)
		lcdterm_wait_until(ktime_sub_ns(gb->ready[chip], LCDTERM_PULSE_NS));
}

static int write_op(struct gpio_bus *gb, const struct lcdterm_op *op)
{
	unsigned long chips = op->chips;
	unsigned int chip;
	ktime_t latched;
	int err;

	err = select_register(gb, op->flags & LCDTERM_OP_DATA);
	if (err)
		return err;
	await(gb, chips);
	err = present(gb, op) ?: lower_enables(gb, LCDTERM_HOLD_NS);

	latched = ktime_get();
	for_each_set_bit(chip, &chips, LCDTERM_MAX_CHIPS)
		gb->ready[chip] = ktime_add_ns(latched, op->busy_ns);
	return err;
}

static int gpio_transfer(struct lcdterm_bus *bus, struct lcdterm_op *ops, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = write_op(to_gpio_bus(bus), ops++);
	return err;
}

static int drive_low(struct gpio_desc **line, unsigned int count)
{
	int err = 0;

	while (count-- && !err)
		err = gpiod_direction_output(*line++, 0);
	return err;
}

/* In this order, a panel that is being read lets go before the data lines are driven. */
static int gpio_rest(struct lcdterm_bus *bus)
{
	struct gpio_bus *gb = to_gpio_bus(bus);
	int err;

	err = drive_low(enables(gb), bus->chips);
	if (err)
		return err;
	hold(*enables(gb), LCDTERM_HOLD_NS);
	gb->rs_high = false;
	return drive_low(&gb->rw, 1) ?: drive_low(&gb->rs, 1) ?: drive_low(gb->line, gb->width);
}

static const struct lcdterm_bus_ops gpio_ops = {
	.rest = gpio_rest,
	.transfer = gpio_transfer,
};

static int get_lines(struct device *dev, const char *name, struct gpio_desc **line,
		     unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		line[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(line[i]))
			return dev_err_probe(dev, PTR_ERR(line[i]), "%s-gpios: no line\n", name);
	}
	return 0;
}

static int gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int chips = gpiod_count(dev, "enable"), width = gpiod_count(dev, "data");
	bool has_rw = gpiod_count(dev, "rw") > 0;
	struct gpio_bus *gb;
	int err;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	if (chips < 1 || chips > LCDTERM_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");
	if (device_property_present(dev, "read-back") && !has_rw)
		return dev_err_probe(dev, -EINVAL, "read-back needs rw-gpios\n");

	gb = devm_kzalloc(dev, sizeof(*gb), GFP_KERNEL);
	if (!gb)
		return -ENOMEM;
	gb->bus.ops = &gpio_ops;
	gb->bus.chips = chips;
	gb->bus.eight_bit = width == 8;
	gb->width = width;

	/* The order is that of gpio_rest(). */
	err = get_lines(dev, "enable", enables(gb), chips) ?:
	      get_lines(dev, "rw", &gb->rw, has_rw) ?:
	      get_lines(dev, "rs", &gb->rs, 1) ?:
	      get_lines(dev, "data", gb->line, width);
	if (err)
		return err;

	return devm_lcdterm_display_add(dev, &gb->bus, device_get_match_data(dev));
}

static void gpio_shutdown(struct platform_device *pdev)
{
	lcdterm_display_shutdown(&pdev->dev);
}

struct platform_driver lcdterm_gpio_driver = {
	.driver = {
		.name = "lcdterm",
		.of_match_table = lcdterm_panels,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
};
