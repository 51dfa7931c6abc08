/* SPDX-License-Identifier: GPL-2.0 */
/* Asks systemd how the system is doing. */
#ifndef LCDCTL_SYSTEMD_H
#define LCDCTL_SYSTEMD_H

#include "common/files.h"

struct string systemd_state(void);
struct string systemd_failed_unit(unsigned int turn);
bool systemd_is_restarting(void);
bool systemd_is_halting(void);

#endif
