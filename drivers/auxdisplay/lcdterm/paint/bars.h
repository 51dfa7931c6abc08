/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the pieces of bars in order when not all of them have a slot. */
#ifndef LCDTERM_BARS_H
#define LCDTERM_BARS_H

#include "paint/tally.h"

void lcdterm_round_bars(struct lcdterm_tally *tally, enum lcdterm_rom rom);

#endif
