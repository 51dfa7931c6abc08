/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LIFETIME_H
#define LCDTERM_LIFETIME_H

#include <linux/pm.h>

#include "bus/bus.h"
#include "chip/panels.h"

extern const struct dev_pm_ops lcdterm_pm_ops;

int devm_lcdterm_display_describe(struct device *dev, struct lcdterm_bus *bus,
				  const struct lcdterm_panel *panel);
int devm_lcdterm_display_run(struct device *dev);
void lcdterm_display_shutdown(struct device *dev);

#endif
