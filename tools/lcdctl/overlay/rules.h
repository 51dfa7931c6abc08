/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_RULES_H
#define LCDCTL_RULES_H

#include "overlay/meaning.h"

/* These tell the overlay what they find. */
void check_overlay(const struct overlay *overlay);
void check_pair(const struct overlay *earlier, const struct overlay *overlay);

#endif
