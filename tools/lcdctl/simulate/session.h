/* SPDX-License-Identifier: GPL-2.0 */
/* Runs a program beside a simulated display. */
#ifndef LCDCTL_SIMULATE_SESSION_H
#define LCDCTL_SIMULATE_SESSION_H

#include "overlay/wiring.h"

/**
 * struct simulation - what to simulate
 * @wiring: the display
 * @bus: the number of its I2C bus, if it has one
 * @command: the program and its arguments, ended by NULL
 * @is_shell: the user has named no program, and gets a shell
 */
struct simulation {
	struct wiring wiring;
	unsigned int bus;
	char **command;
	bool is_shell;
};

int simulation_run(const struct simulation *simulation);

#endif
