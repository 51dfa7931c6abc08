/* SPDX-License-Identifier: GPL-2.0 */
/* Passes a display's keys to the client of lcdctl serve. */
#ifndef LCDCTL_ORBITAL_KEYPAD_H
#define LCDCTL_ORBITAL_KEYPAD_H

#include "keys/keys.h"
#include "orbital/port.h"

void orbital_keypad_open(struct keys *keys, const struct device *device, const char *extra,
			 struct orbital_port *port);

#endif
