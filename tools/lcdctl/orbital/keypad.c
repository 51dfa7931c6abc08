// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a display's buttons act as the keypad of a Matrix Orbital module, which sends a letter for
 * each press. It reads the buttons from their input device, and never blocks.
 */

#include <errno.h>
#include <linux/input.h>
#include <unistd.h>

#include "common/common.h"
#include "orbital/keypad.h"

/* These keys send the letters from A on, in the order of LCDd's sample configuration. */
static const u16 keys[] = { KEY_LEFT, KEY_RIGHT, KEY_UP, KEY_DOWN, KEY_ENTER };

/* Send the presses so far. Returns false if the buttons are gone. */
bool orbital_keypad_pass(int keypad, const struct orbital_port *port)
{
	struct input_event event;
	unsigned int i;

	while (read(keypad, &event, sizeof(event)) == sizeof(event))
		for (i = 0; i < ARRAY_SIZE(keys); i++)
			if (event.type == EV_KEY && event.code == keys[i] && event.value)
				orbital_port_send(port, &(char){ 'A' + i }, 1);
	return errno == EAGAIN;
}
