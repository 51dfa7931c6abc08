/* SPDX-License-Identifier: GPL-2.0 */
/* Says where the firmware looks for overlays. */
#ifndef LCDCTL_PREFIXES_H
#define LCDCTL_PREFIXES_H

#include "firmware/config.h"

/* A prefix is the part of a path before an overlay's file name. It need not end in a slash. */
struct string prefix_in_use(const struct config *config);
void print_all_prefixes(const struct config *config);

#endif
