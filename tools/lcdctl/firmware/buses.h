/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BUSES_H
#define LCDCTL_BUSES_H

#include "common/files.h"

bool bus_is_out_of_reach(unsigned int number);
struct string bus_parameter(unsigned int number);
int bus_number(const char *name);

#endif
