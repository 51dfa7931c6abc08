/* SPDX-License-Identifier: GPL-2.0 */
/* The painter, which produces the transfers that make the glass match a snapshot. */
#ifndef LCDTERM_PAINTER_H
#define LCDTERM_PAINTER_H

#include "chip/instructions.h"
#include "paint/snapshot.h"

/**
 * struct lcdterm_shown - what one controller is believed to hold
 * @ddram: a byte for each spot, with the painter's own flags above it
 * @cgram: the same for each row of each slot
 * @owner: the character that each slot was loaded for
 * @address: the instruction that would set the address counter to what it is,
 *	or 0 if unknown
 * @primed: the address was set after the last write, which the controller needs before a read
 * @function: the last function set instruction
 * @control: the last display control instruction, or 0 if unknown
 * @two_lines: the line mode that @ddram is laid out for
 */
struct lcdterm_shown {
	u16 ddram[LCDTERM_DDRAM_SIZE];
	u16 cgram[LCDTERM_SLOTS * LCDTERM_GLYPH_ROWS];
	u32 owner[LCDTERM_SLOTS];
	u8 address;
	bool primed;
	u8 function;
	u8 control;
	bool two_lines;
};

/**
 * struct lcdterm_painter - turns the difference from a snapshot into transfers
 * @ctl: the controllers
 * @shown: their state, once every transfer handed out so far has been sent
 * @turn: the controller to serve next; they alternate, so one is sent a byte while the other is
 *	busy
 * @lagging: set when a blank is left unpainted because of &lcdterm_spot.may_lag
 */
struct lcdterm_painter {
	struct lcdterm_controller ctl;
	struct lcdterm_shown shown[LCDTERM_MAX_CHIPS];
	u8 turn;
	bool lagging;
};

unsigned int lcdterm_painter_start(struct lcdterm_painter *painter,
				   const struct lcdterm_snapshot *snap, bool clear,
				   struct lcdterm_op *ops);
bool lcdterm_painter_next(struct lcdterm_painter *painter, const struct lcdterm_snapshot *snap,
			  struct lcdterm_op *op);

bool lcdterm_painter_hide_cursor(struct lcdterm_painter *painter,
				 const struct lcdterm_snapshot *snap, u8 flags,
				 struct lcdterm_op *op);
unsigned int lcdterm_painter_wake(struct lcdterm_painter *painter, struct lcdterm_op *ops);
unsigned int lcdterm_painter_resync(struct lcdterm_painter *painter, struct lcdterm_op *ops);
struct lcdterm_op lcdterm_painter_doubt(struct lcdterm_painter *painter,
					const struct lcdterm_snapshot *snap);
bool lcdterm_painter_review(struct lcdterm_painter *painter, const struct lcdterm_snapshot *snap,
			    bool read, struct lcdterm_op *op);
bool lcdterm_painter_verify(struct lcdterm_painter *painter, const struct lcdterm_op *op);

#endif
