/* SPDX-License-Identifier: GPL-2.0 */
/* The table of all commands. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "cli/command.h"

struct command_table all_commands(void);

#endif
