/* SPDX-License-Identifier: GPL-2.0 */
/* Registers a simulated keypad's lines as a GPIO controller with interrupts. */
#ifndef LCDSIM_INPUTS_H
#define LCDSIM_INPUTS_H

#include "keypad/keypad.h"

int sim_inputs_add(struct sim_keypad *keypad);

#endif
