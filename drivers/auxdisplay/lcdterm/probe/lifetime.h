/* SPDX-License-Identifier: GPL-2.0 */
/* The steps of a probe that are the same on every bus, in the order in which they are called. */
#ifndef LCDTERM_LIFETIME_H
#define LCDTERM_LIFETIME_H

#include <linux/pm.h>

#include "bus/bus.h"
#include "chip/panels.h"
#include "display/display.h"
#include "light/light.h"

extern const struct dev_pm_ops lcdterm_pm_ops;

struct lcdterm_display *devm_lcdterm_display_create(struct device *dev, struct lcdterm_bus *bus,
						    const struct lcdterm_panel *panel);
struct lcdterm_lights *lcdterm_display_lights(struct lcdterm_display *display);
int devm_lcdterm_display_start(struct lcdterm_display *display);
int devm_lcdterm_display_publish(struct lcdterm_display *display);
void lcdterm_display_shutdown(struct device *dev);

#endif
