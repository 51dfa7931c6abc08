/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "chip/panels.h"
#include "common/request.h"
#include "font/lookup.h"

/* The enables come first, so that they are low before any other line moves. */
enum pin {
	PIN_EN, PIN_EN2, PIN_RW, PIN_RS, PIN_BL, PIN_D0, PIN_D4 = PIN_D0 + 4, PINS = PIN_D4 + 4
};

#define UNWIRED	(-1)

/* What the parameters of the lcdterm overlay describe. */
struct wiring {
	int gpio[PINS];
	bool eight_bit;
	bool light_low;
	struct lcdterm_panel panel;
	struct lcdterm_layout layout;
	enum lcdterm_rom rom;
	unsigned int oscillator_hz;
	/* The parameters as they were given. */
	const char *parameter[64];
	unsigned int count;
};

extern const char * const pin_names[PINS];

void wiring_parse(struct wiring *wiring, char **word, unsigned int count);
void wiring_print_overlay(const struct wiring *wiring);

#endif
