/* SPDX-License-Identifier: GPL-2.0 */
/* What is on a simulated I2C bus, and the faults that are set on it. */
#ifndef LCDSIM_BOARD_H
#define LCDSIM_BOARD_H

#include "i2c/target.h"

/* The expander or the controller, the light chip, and a chip that is no part of the board. */
enum sim_role { SIM_MAIN, SIM_LIGHT, SIM_BYSTANDER, SIM_ROLES };

/* All that is on the I2C bus. */
struct sim_board {
	u32 clock_hz;
	struct sim_target *target[SIM_ROLES];
	bool reads_ff, unplugged;
	/* Bytes until one is not acknowledged. */
	u32 nack;
	/* The next transfer holds the bus for this long, and fails. */
	u32 timeout_ms;
};

int sim_board_build(struct sim_panel *panel);
bool sim_board_reset(struct sim_board *board, enum sim_role role, u64 now);

#endif
