// SPDX-License-Identifier: GPL-2.0
/*
 * Encodes transfers with the time that each keeps a controller busy, and lists the fixed sequences:
 * the initialisation by instruction, and the invisible versions of it that a heal uses. All times
 * are the datasheets' for the slowest oscillator that is allowed for. It touches no bus.
 */

#include <linux/kernel.h>
#include <linux/time64.h>

#include "chip/instructions.h"

/*
 * The datasheets give 413 periods for clear and home. Some clones take longer,
 * and neither is on the path of a write, so allow a quarter more.
 */
#define SLOW_PERIODS		(413 * 5 / 4)

/*
 * The waits of the initialisation, from Newhaven's datasheets, which ask for more than the chip
 * makers'. The second is longer than a byte takes at any temperature, so it follows every transfer
 * after which the busy flag cannot be trusted.
 */
#define FIRST_WAKE_NS		5000000
#define BLIND_NS		160000
/* A heal's pause counts from the start of its slice. This covers the time to send that slice. */
#define WAKE_MS			30
#define ZERO_SYNC_NIBBLES	5

void lcdterm_controller_set_hz(struct lcdterm_controller *ctl, u32 hz)
{
	ctl->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);
}

void lcdterm_controller_fit(struct lcdterm_controller *ctl, const struct lcdterm_layout *layout)
{
	ctl->rows = layout->rows;
	ctl->four_line_mode = ctl->model->four_lines && layout->rows > 2;
	if (ctl->four_line_mode)
		ctl->third_row = layout->span[2].addr;
}

/* The controller's function set that comes nearest to an HD44780's @function. */
u8 lcdterm_own_function(const struct lcdterm_controller *ctl, u8 function)
{
	if (ctl->four_line_mode)
		return lcdterm_function_set(ctl->eight_bit, ctl->rows == LCDTERM_MAX_ROWS, false);
	return ctl->model->one_font ? function & ~LCDTERM_TALL_FONT : function;
}

static u32 home_ns(const struct lcdterm_controller *ctl)
{
	return ctl->clock_ns * SLOW_PERIODS;
}

static u32 clear_ns(const struct lcdterm_controller *ctl)
{
	u32 ns = max(ctl->clock_ns * ctl->model->clear_periods, ctl->model->clear_ns);

	return max(ns, home_ns(ctl));
}

/* Make a transfer of @value, with the time that it keeps the controller busy. */
struct lcdterm_op lcdterm_encode(const struct lcdterm_controller *ctl, u8 chips, u8 flags, u8 value)
{
	struct lcdterm_op op = { .value = value, .flags = flags, .chips = chips };
	u32 hundredths = ctl->model->byte_hundredths;

	if (!hundredths)
		hundredths = LCDTERM_BYTE_HUNDREDTHS;
	if (!(flags & LCDTERM_OP_DATA) && value && value < lcdterm_entry_mode(false, false)) {
		op.flags |= LCDTERM_OP_SLOW;
		op.busy_ns = value == LCDTERM_CLEAR ? clear_ns(ctl) : home_ns(ctl);
	} else {
		op.busy_ns = DIV_ROUND_UP(ctl->clock_ns * hundredths, 100);
	}
	if (flags & LCDTERM_OP_BLIND)
		op.busy_ns = max_t(u32, op.busy_ns, BLIND_NS);
	return op;
}

static void add(struct lcdterm_sequence *seq, u8 flags, u8 value, u32 least_ns)
{
	struct lcdterm_op *op = &seq->ops[seq->len++];

	*op = lcdterm_encode(seq->ctl, BIT(seq->ctl->chips) - 1, flags | LCDTERM_OP_LITERAL, value);
	op->busy_ns = max(op->busy_ns, least_ns);
}

void lcdterm_put(struct lcdterm_sequence *seq, u8 instruction)
{
	add(seq, 0, instruction, 0);
}

void lcdterm_put_data(struct lcdterm_sequence *seq, u8 value)
{
	add(seq, LCDTERM_OP_DATA, value, 0);
}

static void strobe(struct lcdterm_sequence *seq, u8 value, u32 least_ns)
{
	add(seq, LCDTERM_OP_SINGLE | LCDTERM_OP_BLIND, value, least_ns);
}

static void zero_sync(struct lcdterm_sequence *seq, u8 function)
{
	int i;

	for (i = 0; i < ZERO_SYNC_NIBBLES; i++)
		strobe(seq, 0x00, 0);
	/* If a zero is left over, it and this nibble 2 make a home, so allow the time for one. */
	strobe(seq, function, home_ns(seq->ctl));
}

static void set_modes(struct lcdterm_sequence *seq, u8 function)
{
	const struct lcdterm_model *model = seq->ctl->model;

	lcdterm_put(seq, function);
	if (model->configure)
		model->configure(seq, function);
	lcdterm_put(seq, lcdterm_entry_mode(true, false));
}

/**
 * lcdterm_encode_startup() - the datasheets' initialisation by instruction
 * @ctl: the controller, in any state, powered for its model's time
 * @function: the function set to leave it with
 * @clear: also turn the display off and clear it
 * @ops: room for LCDTERM_SEQUENCE_MAX transfers
 *
 * Return: the number of transfers.
 */
unsigned int lcdterm_encode_startup(const struct lcdterm_controller *ctl, u8 function, bool clear,
				    struct lcdterm_op *ops)
{
	struct lcdterm_sequence seq = { ctl, ops };
	u8 wake;

	function = lcdterm_own_function(ctl, function);
	wake = function | lcdterm_function_set(true, false, false);
	if (ctl->model->zero_sync) {
		zero_sync(&seq, function);
	} else {
		/* If the controller holds half a byte, the first strobe may complete a home. */
		strobe(&seq, wake, max_t(u32, FIRST_WAKE_NS, home_ns(ctl)));
		strobe(&seq, wake, 0);
		strobe(&seq, wake, 0);
		if (!ctl->eight_bit)
			strobe(&seq, function, 0);
	}
	set_modes(&seq, function);
	if (clear) {
		lcdterm_put(&seq, lcdterm_display_control(false, false, false));
		/* The choice of a ROM is repeated, as it may not count until the display is off. */
		if (ctl->model->font_tables)
			lcdterm_put(&seq, function);
		lcdterm_put(&seq, LCDTERM_CLEAR);
	}
	/* Not every clone's clear undoes a display shift. */
	add(&seq, 0, LCDTERM_HOME, ctl->model->settle_ms * NSEC_PER_MSEC);
	return seq.len;
}

/* In 8-bit mode these strobes are an address and a function set; in 4-bit mode, one address. */
static void nudge(struct lcdterm_sequence *seq, u8 function, u32 least_ns)
{
	strobe(seq, lcdterm_ddram_address(0), 0);
	strobe(seq, function | lcdterm_function_set(true, false, false), least_ns);
}

/**
 * lcdterm_encode_wake() - the first step of an initialisation that does not disturb the glass
 * @ctl: the controller, in any state
 * @function: its function set
 * @ops: room for LCDTERM_SEQUENCE_MAX transfers
 *
 * A controller whose reset has failed needs three function sets, and a long wait
 * after the first. lcdterm_encode_resync() has the others. One that makes its own
 * voltage needs time for that to settle, during which text must still go out.
 *
 * Return: the number of transfers.
 */
unsigned int lcdterm_encode_wake(const struct lcdterm_controller *ctl, u8 function,
				 struct lcdterm_op *ops)
{
	struct lcdterm_sequence seq = { ctl, ops };

	function = lcdterm_own_function(ctl, function);
	if (!ctl->model->zero_sync)
		nudge(&seq, function, FIRST_WAKE_NS);
	if (ctl->model->settle_ms) {
		set_modes(&seq, function);
		add(&seq, LCDTERM_OP_PAUSE, 0, (ctl->model->settle_ms + WAKE_MS) * NSEC_PER_MSEC);
	}
	return seq.len;
}

/**
 * lcdterm_encode_resync() - restore bus width and nibble phase without disturbing the glass
 * @ctl: the controller, in any state but busy
 * @function: the function set to leave it with
 * @ops: room for LCDTERM_SEQUENCE_MAX transfers
 *
 * The start-up sequence takes a healthy 4-bit panel through one-line mode,
 * which blinks its second line. The nibbles 8 3 8 3 8 2 do not:
 *
 *   in step:          83 83 82      three addresses, and nothing else
 *   half a byte out:  ?8 38 3 8 2   never clear or home; 8-bit mode; 4-bit mode
 *   in 8-bit mode:    8 3 8 3 8 2   the last one selects 4-bit mode
 *
 * Return: the number of transfers.
 */
unsigned int lcdterm_encode_resync(const struct lcdterm_controller *ctl, u8 function,
				   struct lcdterm_op *ops)
{
	struct lcdterm_sequence seq = { ctl, ops };

	function = lcdterm_own_function(ctl, function);
	if (ctl->model->zero_sync) {
		zero_sync(&seq, function);
	} else if (ctl->eight_bit) {
		nudge(&seq, function, 0);
		strobe(&seq, function, 0);
		strobe(&seq, function, 0);
	} else {
		nudge(&seq, function, 0);
		nudge(&seq, function, 0);
		strobe(&seq, lcdterm_ddram_address(0), 0);
		strobe(&seq, function, 0);
	}
	set_modes(&seq, function);
	return seq.len;
}

/* List the transfers that set the contrast of a model that has its own. Returns how many. */
unsigned int lcdterm_encode_contrast(const struct lcdterm_controller *ctl, u8 function,
				     struct lcdterm_op *ops)
{
	struct lcdterm_sequence seq = { ctl, ops };

	ctl->model->set_contrast(&seq, lcdterm_own_function(ctl, function));
	return seq.len;
}
