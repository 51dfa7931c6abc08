/* SPDX-License-Identifier: GPL-2.0 */
/* Passes presses of a display's buttons to the client of lcdctl serve. */
#ifndef LCDCTL_ORBITAL_KEYPAD_H
#define LCDCTL_ORBITAL_KEYPAD_H

#include "orbital/port.h"

bool orbital_keypad_pass(int keypad, const struct orbital_port *port);

#endif
