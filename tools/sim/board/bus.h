/* SPDX-License-Identifier: GPL-2.0 */
/* Passes the messages of the simulated adapter to the chips on its bus. */
#ifndef LCDSIM_BUS_H
#define LCDSIM_BUS_H

#include <linux/i2c.h>

#include "panel/state.h"

int sim_bus_message(struct sim_panel *panel, struct i2c_msg *msg, u64 start, u64 bit_ns);
void sim_bus_stop(struct sim_panel *panel, u64 now);

#endif
