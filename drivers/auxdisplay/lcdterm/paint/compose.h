/* SPDX-License-Identifier: GPL-2.0 */
/* Adds the windows to a snapshot of the base screen. */
#ifndef LCDTERM_COMPOSE_H
#define LCDTERM_COMPOSE_H

#include "paint/snapshot.h"

void lcdterm_compose(struct lcdterm_snapshot *snap, const struct lcdterm_screen *base,
		     bool redrawing);

#endif
