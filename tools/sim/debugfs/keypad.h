/* SPDX-License-Identifier: GPL-2.0 */
/* Creates the debugfs files of a simulated keypad. */
#ifndef LCDSIM_DEBUGFS_KEYPAD_H
#define LCDSIM_DEBUGFS_KEYPAD_H

#include <linux/dcache.h>

#include "keypad/keypad.h"

void sim_keypad_files_add(struct sim_keypad *keypad, struct dentry *folder);

#endif
