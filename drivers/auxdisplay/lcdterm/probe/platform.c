// SPDX-License-Identifier: GPL-2.0
/* The platform driver, for a panel on GPIO lines. */

#include <linux/property.h>

#include "bus/gpio-pacing.h"
#include "probe/lifetime.h"
#include "probe/platform.h"

static int gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdterm_bus *bus = devm_lcdterm_gpio_bus_get(dev);

	if (IS_ERR(bus))
		return PTR_ERR(bus);
	return devm_lcdterm_display_describe(dev, bus, device_get_match_data(dev)) ?:
	       devm_lcdterm_display_run(dev);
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
