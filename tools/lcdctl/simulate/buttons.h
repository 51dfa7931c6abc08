/* SPDX-License-Identifier: GPL-2.0 */
/* The simulated display's buttons and knob. */
#ifndef LCDCTL_SIMULATE_BUTTONS_H
#define LCDCTL_SIMULATE_BUTTONS_H

#include "keys/sources.h"
#include "overlay/wiring.h"
#include "standin/server.h"

/* What lcdctl press writes to SIMULATED_KEYS. */
struct press {
	enum key key;
	/* How long to hold a button, or 0 for the usual time. */
	double seconds;
};

/* What it reads from there. */
struct buttons_state {
	/* A bit for each enum key that the display has. */
	unsigned int keys;
	/* A program is ready for a key, or the next one would wake the display. */
	bool awaited;
	/* A button is still down, or a program has not yet read the last key's events. */
	bool busy;
};

void buttons_add(const struct wiring *wiring, const struct standin_server *server);
struct buttons_state buttons_state(void);
void buttons_press(struct press press);

#endif
