/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_SLOTS_H
#define LCDTERM_SLOTS_H

#include "paint/snapshot.h"

void lcdterm_glyphs_assign(struct lcdterm_frame *frame);

#endif
