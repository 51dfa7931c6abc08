/* SPDX-License-Identifier: GPL-2.0 */
/* The doctor's checks of config.txt. */
#ifndef LCDCTL_DOCTOR_CONFIG_H
#define LCDCTL_DOCTOR_CONFIG_H

#include <stdbool.h>

void check_config(bool described);

#endif
