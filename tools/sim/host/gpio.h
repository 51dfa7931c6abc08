/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSIM_GPIO_H
#define LCDSIM_GPIO_H

#include "panel/state.h"

int sim_gpio_add(struct sim_panel *panel);

#endif
