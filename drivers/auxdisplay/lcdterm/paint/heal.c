// SPDX-License-Identifier: GPL-2.0
/*
 * Repairs a panel by doubting all that it shows. Nothing is cleared, so a healthy
 * panel does not change, and the work comes in slices, so writes can go between.
 */

#include <linux/kernel.h>

#include "paint/heal.h"

#define SLICE_NS		2000000
#define LONGEST_SLICE_NS	20000000
/* The cursor is hidden during a slice. It must be there most of the time. */
#define CURSOR_REST_NS		(3 * SLICE_NS)

/* The slice has @first transfers already. */
static unsigned int review(struct lcdterm_healer *healer, struct lcdterm_painter *painter,
			   const struct lcdterm_snapshot *snap, const struct lcdterm_slice *slice,
			   unsigned int first)
{
	/* An address alone is no progress, however slow the bus. */
	unsigned int count, least = first + 2 * painter->ctl.chips;
	/* Where each message must queue for the bus, short slices would make a heal late. */
	u32 most = clamp_t(s64, slice->queued_ns, SLICE_NS, LONGEST_SLICE_NS);
	u32 spent = 0;

	for (count = first; count < slice->room && (spent < most || count < least); count++) {
		if (!lcdterm_painter_review(painter, snap, slice->read, &slice->ops[count])) {
			healer->step = LCDTERM_HEAL_WAKE;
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
	u8 flags = healer->step <= LCDTERM_HEAL_RESYNC ? LCDTERM_OP_BLIND : 0;
	struct lcdterm_op *ops = slice->ops;
	/* Every slice moves the address counter, and the cursor would go with it. */
	unsigned int count = lcdterm_painter_hide_cursor(painter, snap, flags, ops);

	healer->ended = now + SLICE_NS;
	healer->resume_at = snap->cursor ? now + SLICE_NS + CURSOR_REST_NS : now;

	switch (healer->step) {
	case LCDTERM_HEAL_WAKE:
		healer->began = now;
		count += lcdterm_painter_wake(painter, ops + count);
		break;
	case LCDTERM_HEAL_RESYNC:
		count += lcdterm_painter_resync(painter, ops + count);
		break;
	case LCDTERM_HEAL_UNSHIFT:
		ops[count++] = lcdterm_painter_doubt(painter, snap);
		break;
	default:
		return review(healer, painter, snap, slice, count);
	}

	/* A write that comes during the last wait must not wait for the next slice too. */
	if (count)
		healer->resume_at += ops[count - 1].busy_ns;
	healer->step++;
	return count;
}
