/* SPDX-License-Identifier: GPL-2.0 */
/* Chooses the characters that get a glyph slot, and whether a text is shown in capitals. */
#ifndef LCDTERM_CHOICE_H
#define LCDTERM_CHOICE_H

#include "paint/tally.h"

void lcdterm_choose_case(struct lcdterm_snapshot *snap, struct lcdterm_tally *tally);
bool lcdterm_choose_glyphs(const struct lcdterm_snapshot *snap, unsigned int chip,
			   unsigned int room, struct lcdterm_tally *tally);

#endif
