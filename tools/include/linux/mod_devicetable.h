/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STAND_IN_MOD_DEVICETABLE_H
#define STAND_IN_MOD_DEVICETABLE_H

struct of_device_id {
	const char *compatible;
	const void *data;
};

#endif
