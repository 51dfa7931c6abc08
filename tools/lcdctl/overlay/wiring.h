/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "chip/boards.h"
#include "common/common.h"
#include "font/roms.h"
#include "overlay/overlay.h"

/* What the parameters of an overlay describe. */
struct wiring {
	struct overlay overlay;
	/* NULL on GPIO lines. */
	const struct lcdterm_board *board;
	/* A GPIO or a pin of the expander; UNSET for one that is not wired. */
	int pin[PINS];
	bool light_low;
	struct lcdterm_controller ctl;
	struct lcdterm_layout layout;
	enum lcdterm_rom rom;
};

void wiring_parse(struct wiring *wiring, const char *parameters);
struct string wiring_join(char **word, unsigned int count);

#endif
