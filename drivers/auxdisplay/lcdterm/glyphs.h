/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_GLYPHS_H
#define LCDTERM_GLYPHS_H

#include "frame.h"

void lcdterm_glyphs_assign(struct lcdterm_frame *frame);

#endif
