/* SPDX-License-Identifier: GPL-2.0 */
/* Logs what a panel shows after the host's kernel has panicked. */
#ifndef LCDSIM_PANIC_H
#define LCDSIM_PANIC_H

#include "panel/state.h"

int sim_panic_add(struct sim_panel *panel);

#endif
