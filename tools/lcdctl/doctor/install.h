/* SPDX-License-Identifier: GPL-2.0 */
/* The doctor's check of the installed module. */
#ifndef LCDCTL_INSTALL_H
#define LCDCTL_INSTALL_H

#include <stdbool.h>

bool check_module(bool needed);

#endif
