// SPDX-License-Identifier: GPL-2.0
/* Makes a display's keys act as the keypad of a Matrix Orbital module: a letter for each press. */

#include "orbital/keypad.h"

/* In the order of LCDd's sample configuration. There, Left opens the menu and goes back. */
static const char letters[NO_KEY] = {
	[LEFT] = 'A', [BACK] = 'A',
	[RIGHT] = 'B',
	[UP] = 'C', [PREVIOUS] = 'C',
	[DOWN] = 'D', [NEXT] = 'D',
	[ENTER] = 'E',
};

static void send_letter(void *port, enum key key)
{
	orbital_port_send(port, &letters[key], 1);
}

/* Open the keys anew, and send them to @port until keys_close(). */
void orbital_keypad_open(struct keys *keys, const struct device *device, const char *extra,
			 struct orbital_port *port)
{
	keys_close(keys);
	*keys = (struct keys) { send_letter, port };
	keys_open(keys, device, extra);
	/* A real keypad sends Enter at the press, so wait only if there is no other way back. */
	keys->long_enter = !(keys->input.has & (BIT(LEFT) | BIT(BACK)));
}
