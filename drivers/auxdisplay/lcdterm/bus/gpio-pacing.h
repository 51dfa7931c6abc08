/* SPDX-License-Identifier: GPL-2.0 */
/* The bus for a panel that is wired to GPIO lines. */
#ifndef LCDTERM_GPIO_PACING_H
#define LCDTERM_GPIO_PACING_H

#include "bus/bus.h"

struct device;
struct lcdterm_pins;

struct lcdterm_bus *devm_lcdterm_gpio_bus_get(struct device *dev);
struct lcdterm_pins *lcdterm_gpio_bus_pins(struct lcdterm_bus *bus);

#endif
