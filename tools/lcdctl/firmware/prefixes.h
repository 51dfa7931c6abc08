/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PREFIXES_H
#define LCDCTL_PREFIXES_H

#include "firmware/config.h"

/* A prefix is a path that an overlay's file name follows. It need not end in a slash. */
struct string prefix_in_use(const struct config *config);
void print_all_prefixes(const struct config *config);

#endif
