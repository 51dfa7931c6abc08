/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_DIALECT_H
#define LCDTERM_DIALECT_H

#include "chip/instructions.h"

/**
 * struct lcdterm_dialect - the state of a translation; starts as all zero
 * @address: the HD44780's instruction for where its counter would be, or 0 if not in DDRAM
 */
struct lcdterm_dialect {
	u8 address;
};

/* How many transfers fit in @room once they are translated. */
static inline unsigned int lcdterm_dialect_room(const struct lcdterm_controller *ctl,
						unsigned int room)
{
	return ctl->fold ? room / 2 : room;
}

unsigned int lcdterm_translate(struct lcdterm_dialect *dialect,
			       const struct lcdterm_controller *ctl, struct lcdterm_op *ops,
			       unsigned int count);

#endif
