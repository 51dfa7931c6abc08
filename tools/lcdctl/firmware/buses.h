/* SPDX-License-Identifier: GPL-2.0 */
/* Translates between Linux's number for an I2C bus and an overlay's name for it. */
#ifndef LCDCTL_BUSES_H
#define LCDCTL_BUSES_H

#include "common/files.h"

bool bus_is_out_of_reach(unsigned int number);
struct string bus_parameter(unsigned int number);
int bus_number(const char *name);

#endif
