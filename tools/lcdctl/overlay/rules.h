/* SPDX-License-Identifier: GPL-2.0 */
/* Checks a complete overlay, alone or beside another. */
#ifndef LCDCTL_RULES_H
#define LCDCTL_RULES_H

#include "overlay/meaning.h"

/* These report what they find through overlay_tell(). */
void check_overlay(const struct overlay *overlay);
void check_pair(const struct overlay *earlier, const struct overlay *overlay);

#endif
