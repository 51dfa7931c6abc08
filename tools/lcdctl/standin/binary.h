/* SPDX-License-Identifier: GPL-2.0 */
/* Finds out whether a program would load the preloaded library. */
#ifndef LCDCTL_BINARY_H
#define LCDCTL_BINARY_H

#include "standin/protocol.h"

enum standin_escape binary_at(const char *path);
enum standin_escape binary_named(const char *name);

#endif
