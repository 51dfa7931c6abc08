/* SPDX-License-Identifier: GPL-2.0 */
/* Registers the PWM controller for a simulated panel's contrast and backlight. */
#ifndef LCDSIM_PWM_H
#define LCDSIM_PWM_H

#include "panel/state.h"

int sim_pwm_add(struct sim_panel *panel);

#endif
