/* SPDX-License-Identifier: GPL-2.0 */
/* Describes a panel that lcdctl drives itself, for the commands try and detect. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "board/boards.h"
#include "common/common.h"
#include "font/roms.h"
#include "overlay/overlay.h"

/* All that is needed to drive the panel that an overlay's parameters describe. */
struct wiring {
	struct overlay overlay;
	/* NULL on GPIO lines. */
	const struct lcdterm_board *board;
	/* For each line, its GPIO or its pin of the expander, or UNSET if it is not wired. */
	int pin[PINS];
	/* The light is on when its pin is low. */
	bool light_low;
	struct lcdterm_controller ctl;
	struct lcdterm_layout layout;
	enum lcdterm_rom rom;
};

void wiring_parse(struct wiring *wiring, const char *parameters);
struct string wiring_join(char **word, unsigned int count);

#endif
