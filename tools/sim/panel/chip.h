/* SPDX-License-Identifier: GPL-2.0 */
/* The simulated controller, as the connector and the fault commands drive it. */
#ifndef LCDSIM_CHIP_H
#define LCDSIM_CHIP_H

#include "panel/state.h"

void sim_chip_reset(struct sim_panel *panel, struct sim_chip *chip, bool brownout, u64 now);
void sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now);
void sim_chip_write(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 lines, u64 now);
void sim_chip_read_begin(struct sim_panel *panel, struct sim_chip *chip, bool rs, u64 now);
void sim_chip_read_end(struct sim_panel *panel, struct sim_chip *chip, bool rs, u64 now);

#endif
