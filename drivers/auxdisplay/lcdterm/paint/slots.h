/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_SLOTS_H
#define LCDTERM_SLOTS_H

#include "paint/snapshot.h"

void lcdterm_slots_assign(struct lcdterm_snapshot *snap);

#endif
