// SPDX-License-Identifier: GPL-2.0
/* The platform driver, which binds a panel whose bus is wired to GPIO lines. */

#include <linux/property.h>

#include "bus/gpio-pacing.h"
#include "display/panic.h"
#include "probe/lifetime.h"
#include "probe/platform.h"

static int gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct lcdterm_panel *panel = device_get_match_data(dev);
	struct lcdterm_display *display;
	struct lcdterm_bus *bus;
	int err;

	/* A device that is bound through driver_override has matched nothing. */
	if (!panel)
		return -ENODEV;
	bus = devm_lcdterm_gpio_bus_get(dev);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	display = devm_lcdterm_display_create(dev, bus, panel);
	if (IS_ERR(display))
		return PTR_ERR(display);
	err = devm_lcdterm_display_start(display);
	if (err)
		return err;
	err = devm_lcdterm_panic_add(display, lcdterm_gpio_bus_pins(bus),
				     lcdterm_display_lights(display));
	if (err)
		return err;
	return devm_lcdterm_display_publish(display);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	lcdterm_display_shutdown(&pdev->dev);
}

struct platform_driver lcdterm_platform_driver = {
	.driver = {
		.name = "lcdterm",
		.of_match_table = lcdterm_panels,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
};
