/* SPDX-License-Identifier: GPL-2.0 */
/* Collects the uses of lcdterm's overlays in config.txt. */
#ifndef LCDCTL_DISPLAYS_H
#define LCDCTL_DISPLAYS_H

#include "overlay/overlay.h"

/* The caller frees the array. */
struct displays {
	struct overlay *overlay;
	unsigned int count;
};

struct displays displays_read(const struct config *config, unsigned int new, tell_fn *tell);

#endif
