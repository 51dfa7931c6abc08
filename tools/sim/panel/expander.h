/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSIM_EXPANDER_H
#define LCDSIM_EXPANDER_H

#include <linux/i2c.h>

#include "panel/state.h"

void sim_expander_reset(struct sim_panel *panel, u64 now);
int sim_expander_take(struct sim_panel *panel, struct i2c_msg *msg, u64 start, u64 bit_ns);

#endif
