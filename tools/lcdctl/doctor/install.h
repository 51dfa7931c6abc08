/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_INSTALL_H
#define LCDCTL_INSTALL_H

#include <stdbool.h>

bool check_module(bool needed);

#endif
