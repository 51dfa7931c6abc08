/* SPDX-License-Identifier: GPL-2.0 */
/* The doctor's checks of a board on I2C. Each function takes a folder in sysfs. */
#ifndef LCDCTL_DOCTOR_BUS_H
#define LCDCTL_DOCTOR_BUS_H

#include <stdbool.h>

bool explain_address(const char *device);
void check_light(const char *sysfs);

#endif
