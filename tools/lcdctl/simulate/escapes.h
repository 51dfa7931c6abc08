/* SPDX-License-Identifier: GPL-2.0 */
/* Decides what becomes of a program that the preloaded library cannot follow. */
#ifndef LCDCTL_ESCAPES_H
#define LCDCTL_ESCAPES_H

#include "standin/server.h"

bool escapes_allow(void *unused, enum standin_escape how, const char *name);
void escapes_explain(void *unused);

#endif
