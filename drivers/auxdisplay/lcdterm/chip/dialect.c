// SPDX-License-Identifier: GPL-2.0
/* The painter speaks to an HD44780. This turns its transfers into those of a relative. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "chip/dialect.h"

/* In four-line mode each row has this many cells, and starts this far after the last. */
#define ROW_CELLS	20
#define ROW_STEP	0x20

#define IN_LINE		(LCDTERM_SECOND_LINE - 1)

static bool is_address(const struct lcdterm_op *op)
{
	return !(op->flags & (LCDTERM_OP_DATA | LCDTERM_OP_LITERAL)) &&
	       op->value >= lcdterm_cgram_address(0);
}

/* An HD44780 has rows 3 and 4 further along its two lines. */
static u8 unfold(const struct lcdterm_controller *ctl, u8 address)
{
	unsigned int row = !!(address & LCDTERM_SECOND_LINE), col = address & IN_LINE;

	if (col >= ctl->fold) {
		row += 2;
		col -= ctl->fold;
	}
	return lcdterm_ddram_address(row * ROW_STEP + min(col, ROW_CELLS - 1U));
}

static void translate_instruction(struct lcdterm_dialect *dialect,
				  const struct lcdterm_controller *ctl, struct lcdterm_op *op)
{
	if (op->value >= lcdterm_ddram_address(0)) {
		dialect->address = op->value;
		if (ctl->fold)
			op->value = unfold(ctl, op->value);
	} else if (op->value >= lcdterm_cgram_address(0)) {
		dialect->address = 0;
	} else if (op->value >= lcdterm_function_set(false, false, false)) {
		op->value = lcdterm_own_function(ctl, op->value);
	}
}

/* Returns whether the counter has left its row. The datasheets are vague on where it goes. */
static bool translate_cell(struct lcdterm_dialect *dialect, const struct lcdterm_controller *ctl,
			   struct lcdterm_op *op)
{
	u8 was = dialect->address++;

	if (ctl->model->eight_glyph_codes && op->value < LCDTERM_FIRST_ROM_CODE)
		op->value %= LCDTERM_SLOTS;
	if ((dialect->address & IN_LINE) == LCDTERM_LINE_SIZE)
		dialect->address = (was & ~IN_LINE) ^ LCDTERM_SECOND_LINE;
	return ctl->fold && unfold(ctl, dialect->address) != unfold(ctl, was) + 1;
}

/**
 * lcdterm_translate() - make transfers mean to a controller what they do to an HD44780
 * @dialect: what is left of the transfers before
 * @ctl: the controller
 * @ops: the transfers, which are changed in place
 * @count: how many; at most lcdterm_dialect_room() of the room in @ops
 *
 * Return: how many there are now.
 */
unsigned int lcdterm_translate(struct lcdterm_dialect *dialect,
			       const struct lcdterm_controller *ctl, struct lcdterm_op *ops,
			       unsigned int count)
{
	struct lcdterm_op *op, *end = ops + count;

	if (count && end[-1].flags & LCDTERM_OP_PAUSE)
		end--;
	/* Only a model with instructions of its own departs from the HD44780's. */
	for (op = ops; op < end && ctl->model->configure; op++) {
		if (op->flags & LCDTERM_OP_LITERAL)
			continue;
		if (!(op->flags & LCDTERM_OP_DATA)) {
			translate_instruction(dialect, ctl, op);
		} else if (dialect->address && translate_cell(dialect, ctl, op) &&
			   (op + 1 == end || !is_address(op + 1))) {
			memmove(op + 2, op + 1, (end++ - op - 1) * sizeof(*op));
			op[1] = lcdterm_encode(ctl, op->chips, 0, dialect->address);
		}
	}
	return end - ops;
}
