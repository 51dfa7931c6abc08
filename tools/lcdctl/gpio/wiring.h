/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "boot/overlay.h"
#include "chip/panels.h"
#include "common/request.h"
#include "font/roms.h"

/* What the parameters of the lcdterm overlay describe. */
struct wiring {
	struct overlay overlay;
	/* UNSET for a pin that is not wired. */
	int gpio[PINS];
	bool eight_bit;
	bool light_low;
	const struct lcdterm_model *model;
	struct lcdterm_layout layout;
	enum lcdterm_rom rom;
	unsigned int oscillator_hz;
};

void wiring_parse(struct wiring *wiring, char **word, unsigned int count);

#endif
