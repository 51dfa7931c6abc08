/* SPDX-License-Identifier: GPL-2.0 */
/* Registers an I2C adapter with a simulated panel's board on it. */
#ifndef LCDSIM_I2C_H
#define LCDSIM_I2C_H

#include "panel/state.h"

int sim_i2c_add(struct sim_panel *panel);

#endif
