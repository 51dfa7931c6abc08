/* SPDX-License-Identifier: GPL-2.0 */
/* The heal: the periodic repair of a panel, in slices between which text can be painted. */
#ifndef LCDTERM_HEAL_H
#define LCDTERM_HEAL_H

#include "paint/painter.h"

#define LCDTERM_DEFAULT_HEAL_MS	5000
#define LCDTERM_MAX_HEAL_MS	86400000

/**
 * enum lcdterm_heal_step - the stages of a heal, in order
 * @LCDTERM_HEAL_WAKE: begin to initialise a controller that may have lost power
 * @LCDTERM_HEAL_RESYNC: restore the bus width, the nibble phase and the modes
 * @LCDTERM_HEAL_UNSHIFT: undo any display shift, and mark all that is in view as doubted
 * @LCDTERM_HEAL_REVIEW: rewrite or read back what is doubted, in as many slices as it takes
 */
enum lcdterm_heal_step {
	LCDTERM_HEAL_WAKE,
	LCDTERM_HEAL_RESYNC,
	LCDTERM_HEAL_UNSHIFT,
	LCDTERM_HEAL_REVIEW,
};

/**
 * struct lcdterm_healer - the state of the periodic repair; starts as all zero
 * @step: the enum lcdterm_heal_step of the next slice; 0 between heals
 * @began: when the last heal began
 * @ended: when it ended
 * @resume_at: when the next slice of a heal under way is due
 */
struct lcdterm_healer {
	u8 step;
	s64 began;
	s64 ended;
	s64 resume_at;
};

/**
 * struct lcdterm_slice - a few milliseconds of a heal
 * @ops: room for the transfers
 * @room: how many fit in @ops, which must be more than LCDTERM_SEQUENCE_MAX
 * @wire_ns: how long the bus takes to carry one transfer
 * @read: check the panel's memory by reading it back, instead of rewriting it
 * @queued_ns: how long the last slice waited for other devices on the bus
 */
struct lcdterm_slice {
	struct lcdterm_op *ops;
	unsigned int room;
	u32 wire_ns;
	bool read;
	s64 queued_ns;
};

unsigned int lcdterm_heal_slice(struct lcdterm_healer *healer, struct lcdterm_painter *painter,
				const struct lcdterm_snapshot *snap,
				const struct lcdterm_slice *slice, s64 now);

#endif
