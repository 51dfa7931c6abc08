/* SPDX-License-Identifier: GPL-2.0 */
/* Spells out in ASCII the characters that a display has no way to show. */
#ifndef LCDCTL_SPELLING_H
#define LCDCTL_SPELLING_H

#include "common/common.h"

struct spelling {
	char text[16];
};

void spelling_for_display(const char *sysfs);
struct spelling spelling_of(u32 ch);

#endif
