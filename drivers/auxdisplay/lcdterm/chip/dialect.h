/* SPDX-License-Identifier: GPL-2.0 */
/* Translates the painter's transfers for controllers that differ from the HD44780. */
#ifndef LCDTERM_DIALECT_H
#define LCDTERM_DIALECT_H

#include "chip/instructions.h"

/**
 * struct lcdterm_dialect - the state of a translation; starts as all zero
 * @in_ddram: data goes to DDRAM, and not to CGRAM
 * @address: the instruction that sets the DDRAM address at which an HD44780 would be now
 */
struct lcdterm_dialect {
	bool in_ddram;
	u8 address;
};

/* How many transfers may be listed, so that they fit in @room once they are translated. */
static inline unsigned int lcdterm_dialect_room(const struct lcdterm_controller *ctl,
						unsigned int room)
{
	return ctl->four_line_mode ? room / 2 : room;
}

unsigned int lcdterm_translate(struct lcdterm_dialect *dialect,
			       const struct lcdterm_controller *ctl, struct lcdterm_op *ops,
			       unsigned int count);

#endif
