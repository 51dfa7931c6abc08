// SPDX-License-Identifier: GPL-2.0
/*
 * A heal is the periodic repair of a panel that noise or a loss of power may have scrambled. It
 * repeats the initialisation in a form that cannot be seen, and then rewrites every glyph and
 * cell in view, or reads them back where the wiring allows.
 *
 * Nothing is cleared, so a healthy panel does not flicker. The work is split into slices of a
 * few milliseconds, so that new text can be painted between them.
 */

#include <linux/kernel.h>

#include "paint/heal.h"

#define SLICE_NS		2000000
#define LONGEST_SLICE_NS	20000000
/* The cursor is hidden during a slice, so pause between slices to keep it mostly visible. */
#define CURSOR_REST_NS		(3 * SLICE_NS)

/*
 * Fill the slice with transfers that rewrite or read back the panel's memory, and end the heal
 * if none is left. The slice already has @first transfers. Returns the new total.
 */
static unsigned int review(struct lcdterm_healer *healer, struct lcdterm_painter *painter,
			   const struct lcdterm_snapshot *snap, const struct lcdterm_slice *slice,
			   unsigned int first)
{
	/*
	 * However slow the bus, allow each controller an address and a byte, or nothing
	 * advances.
	 */
	unsigned int count, least = first + 2 * painter->ctl.chips;
	/* If messages must queue for a busy bus, use longer slices, or the heal would end late. */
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
 * lcdterm_heal_slice() - produce the next slice of a heal, or the first of a new one
 * @healer: the state of the heal
 * @painter: a painter that has no transfers left for @snap
 * @snap: the snapshot
 * @slice: where the transfers go
 * @now: the time
 *
 * The caller must send the transfers, pass each to lcdterm_painter_verify(), and then paint
 * again, which restores the cursor and any byte that was read back wrong.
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

	/*
	 * Delay the next slice by the last instruction's execution time. Text that is written
	 * during that time then goes out first, and does not wait for the next slice as well.
	 */
	if (count)
		healer->resume_at += ops[count - 1].busy_ns;
	healer->step++;
	return count;
}
