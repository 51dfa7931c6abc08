// SPDX-License-Identifier: GPL-2.0
/*
 * The painter lists transfers for an HD44780. This translates them for the relatives that have
 * other row addresses, another meaning for a bit of function set, or fewer glyph codes, so that the
 * glass shows what an HD44780's would.
 */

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

/* An HD44780 has rows 3 and 4 further along its two lines. This gives the four-line address. */
static u8 unfold(const struct lcdterm_controller *ctl, u8 address)
{
	unsigned int row = !!(address & LCDTERM_SECOND_LINE), col = address & IN_LINE;

	if (col >= ctl->third_row) {
		row += 2;
		col -= ctl->third_row;
	}
	return lcdterm_ddram_address(row * ROW_STEP + min(col, ROW_CELLS - 1U));
}

static void translate_instruction(struct lcdterm_dialect *dialect,
				  const struct lcdterm_controller *ctl, struct lcdterm_op *op)
{
	if (op->value >= lcdterm_ddram_address(0)) {
		dialect->in_ddram = true;
		dialect->address = op->value;
		if (ctl->four_line_mode)
			op->value = unfold(ctl, op->value);
	} else if (op->value >= lcdterm_cgram_address(0)) {
		dialect->in_ddram = false;
	} else if (op->value >= lcdterm_function_set(false, false, false)) {
		op->value = lcdterm_own_function(ctl, op->value);
	}
}

/*
 * Returns whether the address counter has run off its row. The datasheets are vague on where it
 * then goes, so the caller sets it.
 */
static bool translate_cell(struct lcdterm_dialect *dialect, const struct lcdterm_controller *ctl,
			   struct lcdterm_op *op)
{
	u8 was = dialect->address++;

	if (ctl->model->eight_glyph_codes && op->value < LCDTERM_FIRST_ROM_CODE)
		op->value %= LCDTERM_SLOTS;
	if ((dialect->address & IN_LINE) == LCDTERM_LINE_SIZE)
		dialect->address = (was & ~IN_LINE) ^ LCDTERM_SECOND_LINE;
	return ctl->four_line_mode && unfold(ctl, dialect->address) != unfold(ctl, was) + 1;
}

/**
 * lcdterm_translate() - make transfers mean to a controller what they do to an HD44780
 * @dialect: the state that the earlier transfers have left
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
	if (!ctl->model->translated)
		return end - ops;

	for (op = ops; op < end; op++) {
		if (op->flags & LCDTERM_OP_LITERAL)
			continue;
		if (!(op->flags & LCDTERM_OP_DATA)) {
			translate_instruction(dialect, ctl, op);
		} else if (dialect->in_ddram && translate_cell(dialect, ctl, op) &&
			   (op + 1 == end || !is_address(op + 1))) {
			memmove(op + 2, op + 1, (end++ - op - 1) * sizeof(*op));
			op[1] = lcdterm_encode(ctl, op->chips, 0, dialect->address);
		}
	}
	return end - ops;
}
