/* SPDX-License-Identifier: GPL-2.0 */
/* Creates a simulated panel's debugfs files "control" and "replay". */
#ifndef LCDSIM_CONTROL_H
#define LCDSIM_CONTROL_H

#include "panel/state.h"

void sim_control_add(struct sim_panel *panel, struct dentry *folder);

#endif
