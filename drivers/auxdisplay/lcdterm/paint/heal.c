// SPDX-License-Identifier: GPL-2.0
/*
 * Repairs a panel by doubting all that it shows. Nothing is cleared, so a healthy
 * panel does not change, and the work comes in slices, so writes can go between.
 */

#include <linux/kernel.h>

#include "paint/heal.h"

enum step { RESYNC, UNSHIFT, REVIEW };

#define SLICE_NS	2000000
/* The cursor leaves its cell during a slice. It must be there most of the time. */
#define CURSOR_REST_NS	(3 * SLICE_NS)

static unsigned int review(struct lcdterm_healer *healer, struct lcdterm_painter *painter,
			   const struct lcdterm_snapshot *snap, const struct lcdterm_slice *slice)
{
	unsigned int count;
	u32 spent = 0;

	/* An address alone is no progress, however slow the bus. */
	for (count = 0; count < slice->room && (spent < SLICE_NS || count < 2 * painter->ctl.chips);
	     count++) {
		if (!lcdterm_painter_review(painter, snap, slice->read, &slice->ops[count])) {
			healer->step = RESYNC;
			break;
		}
		spent += max(slice->ops[count].busy_ns, slice->wire_ns);
	}
	return count;
}

/**
 * lcdterm_heal_slice() - begin a heal, or go on with one
 * @healer: its state
 * @painter: a painter that has finished @snap
 * @snap: the snapshot
 * @slice: where the transfers go
 * @now: the time
 *
 * Send the transfers, pass each to lcdterm_painter_verify(), and paint again.
 *
 * Return: the number of transfers.
 */
unsigned int lcdterm_heal_slice(struct lcdterm_healer *healer, struct lcdterm_painter *painter,
				const struct lcdterm_snapshot *snap,
				const struct lcdterm_slice *slice, s64 now)
{
	healer->ended = now + SLICE_NS;
	healer->resume_at = snap->cursor ? now + SLICE_NS + CURSOR_REST_NS : now;

	switch (healer->step) {
	case RESYNC:
		healer->began = now;
		healer->step = UNSHIFT;
		return lcdterm_painter_resync(painter, slice->ops);
	case UNSHIFT:
		healer->step = REVIEW;
		*slice->ops = lcdterm_painter_doubt(painter, snap);
		healer->resume_at += slice->ops->busy_ns;
		return 1;
	default:
		return review(healer, painter, snap, slice);
	}
}
