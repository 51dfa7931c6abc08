/* SPDX-License-Identifier: GPL-2.0 */
/* Starts a program with the preloaded library, and finds out when all of it has ended. */
#ifndef LCDCTL_LAUNCH_H
#define LCDCTL_LAUNCH_H

#include "standin/server.h"

struct string launch_find_helpers(void);
void launch_program(const struct standin_server *server, const char *helpers,
		    const char *patterns, char **command);
bool launch_has_others(const struct standin_server *server, pid_t except);

#endif
