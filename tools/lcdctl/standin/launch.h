/* SPDX-License-Identifier: GPL-2.0 */
/* Starts a program with the preloaded library, and finds out when all of it has ended. */
#ifndef LCDCTL_LAUNCH_H
#define LCDCTL_LAUNCH_H

#include "standin/server.h"

#define ADOPTION_LIBRARY	"lcdctl-preload.so"
#define SIMULATION_LIBRARY	"lcdctl-simulate.so"
/* Only a simulation has this file, through which lcdctl press works its keys. */
#define SIMULATED_KEYS		"/sys/devices/platform/lcdterm-keys"

struct string launch_find_helpers(const char *library);
void launch_prepend(const char *variable, const char *entry);
void launch_tie(const struct standin_server *server, const char *helpers, const char *library,
		const char *files);
void launch_program(char **command);
bool launch_is_simulated(void);
void launch_check_simulation(void);
bool launch_has_others(const struct standin_server *server, pid_t except);

#endif
