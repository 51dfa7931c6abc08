/* SPDX-License-Identifier: GPL-2.0 */
/* Gives a virtual plate the buttons of the real one. */
#ifndef LCDCTL_BUTTONS_H
#define LCDCTL_BUTTONS_H

#include "keys/keys.h"

struct buttons {
	const struct device *device;
	/* The program has read them lately, so @keys are open. */
	bool in_use;
	struct keys keys;
	struct watch idle;
};

void buttons_init(struct buttons *buttons, const struct device *device);
u8 buttons_read(void *context);

#endif
