/* SPDX-License-Identifier: GPL-2.0 */
/* Reports a simulated panel's state, in debugfs and in the kernel's log. */
#ifndef LCDSIM_REPORT_H
#define LCDSIM_REPORT_H

#include "panel/state.h"

void sim_report_add(struct sim_panel *panel, struct dentry *folder);
void sim_report_to_log(struct sim_panel *panel, const char *event);

#endif
