/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight of a simulated panel. */
#ifndef LCDSIM_LIGHT_H
#define LCDSIM_LIGHT_H

#include "panel/state.h"

void sim_light_refresh(struct sim_panel *panel);
void sim_light_drive(struct sim_panel *panel, u8 red, u8 green, u8 blue);
unsigned int sim_light_colors_lit(const struct sim_panel *panel);
unsigned int sim_light_percent(const struct sim_panel *panel);
unsigned int sim_pwm_scale(const struct sim_pwm *pwm, unsigned int full);

#endif
