/* SPDX-License-Identifier: GPL-2.0 */
/* Registers a simulated panel's connector as a GPIO controller. */
#ifndef LCDSIM_GPIO_H
#define LCDSIM_GPIO_H

#include "panel/state.h"

int sim_gpio_add(struct sim_panel *panel);

#endif
