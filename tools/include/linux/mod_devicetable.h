/* SPDX-License-Identifier: GPL-2.0 */
/* Enough of the kernel's device-tree match entry for user space to read the driver's tables. */
#ifndef STAND_IN_MOD_DEVICETABLE_H
#define STAND_IN_MOD_DEVICETABLE_H

struct of_device_id {
	const char *compatible;
	const void *data;
};

#endif
