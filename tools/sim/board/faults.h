/* SPDX-License-Identifier: GPL-2.0 */
/* Runs a command from the panel's control file. */
#ifndef LCDSIM_FAULTS_H
#define LCDSIM_FAULTS_H

#include "panel/state.h"

int sim_command(struct sim_panel *panel, const char *line, u64 now);

#endif
