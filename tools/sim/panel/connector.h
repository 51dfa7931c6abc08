/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's connector, through which a GPIO controller or a chip on I2C reaches it. */
#ifndef LCDSIM_CONNECTOR_H
#define LCDSIM_CONNECTOR_H

#include "panel/state.h"

void sim_pins_set(struct sim_panel *panel, u16 levels, u16 driven, u64 now);
u16 sim_pins_get(struct sim_panel *panel, u16 wanted, u64 now);
void sim_serial_latch(struct sim_panel *panel, bool rs, u8 byte, u64 now);

#endif
