/* SPDX-License-Identifier: GPL-2.0 */
/* The attribute groups of a display's misc device. */
#ifndef LCDTERM_SYSFS_H
#define LCDTERM_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *lcdterm_sysfs_groups[];

#endif
