// SPDX-License-Identifier: GPL-2.0
/*
 * Repairs a panel by doubting all that it shows. Nothing is cleared, so a healthy
 * panel does not change, and the work comes in slices, so writes can go between.
 */

#include <linux/kernel.h>
#include <linux/time64.h>

#include "paint/heal.h"

enum step { RESYNC, UNSHIFT, REVIEW };

#define SLICE_NS	2000000
/* The cursor leaves its cell during a slice. It must be there most of the time. */
#define CURSOR_REST_NS	(3 * SLICE_NS)
/* A panel that has just got its power back sleeps through the start of a heal. */
#define SLACK_NS	((LCDTERM_POWER_UP_MS + 10) * NSEC_PER_MSEC)

/*
 * When the next slice is due, or S64_MAX. A fault can spoil the heal that it
 * falls in, so the next must be over within an interval of that one's start.
 */
s64 lcdterm_heal_due(const struct lcdterm_healer *healer, u32 interval_ms)
{
	s64 interval = (s64)interval_ms * NSEC_PER_MSEC, eighth = interval >> 3;
	s64 lead = max_t(s64, eighth, 2 * (healer->ended - healer->began) + SLACK_NS);

	if (healer->step != RESYNC)
		return healer->resume_at;
	return interval ? max(healer->began + interval - lead, healer->ended + eighth) : S64_MAX;
}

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
