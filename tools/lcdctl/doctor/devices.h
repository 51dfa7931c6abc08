/* SPDX-License-Identifier: GPL-2.0 */
/* The devices in sysfs that are described as displays, whether or not the driver has them. */
#ifndef LCDCTL_DEVICES_H
#define LCDCTL_DEVICES_H

#include "common/files.h"

#define PARENT_PATHS	"/sys/bus/{platform,i2c}/devices/*"

/* These take one of PARENT_PATHS. */
bool is_described_as_display(const char *device);
struct string display_of(const char *device);

#endif
