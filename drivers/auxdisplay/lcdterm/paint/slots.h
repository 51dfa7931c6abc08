/* SPDX-License-Identifier: GPL-2.0 */
/* Assigns a snapshot's glyphs to CGRAM slots, and character codes to its cells. */
#ifndef LCDTERM_SLOTS_H
#define LCDTERM_SLOTS_H

#include "paint/snapshot.h"

void lcdterm_slots_assign(struct lcdterm_snapshot *snap);

#endif
