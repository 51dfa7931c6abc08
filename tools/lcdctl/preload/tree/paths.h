/* SPDX-License-Identifier: GPL-2.0 */
/* Leads the paths that belong to the simulation into its tree. */
#ifndef LCDCTL_PATHS_H
#define LCDCTL_PATHS_H

#include "preload/client.h"

/* A longer path is left as it is. The buffers are on the stack, perhaps of a signal handler. */
#define PATH_ROOM	1024

bool paths_are_taken(const char *path);
const char *paths_lead(int folder, const char *path, bool follow, char *room);
const char *paths_outside(const char *path);
bool paths_of_stand_in(int fd, char *room);
bool paths_of_file(int fd, char *room);

#endif
