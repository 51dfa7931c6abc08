/* SPDX-License-Identifier: GPL-2.0 */
/* Gives a virtual plate the buttons of the real one. */
#ifndef LCDCTL_BUTTONS_H
#define LCDCTL_BUTTONS_H

#include "display/device.h"

struct buttons {
	const struct device *device;
	/* The program has read them lately. */
	bool in_use;
	/* Their input device, or -1. */
	int fd;
	struct watch idle;
};

void buttons_init(struct buttons *buttons, const struct device *device);
u8 buttons_read(void *context);

#endif
