// SPDX-License-Identifier: GPL-2.0
/*
 * The painter keeps a copy of what each controller is believed to hold, compares it with a
 * snapshot, and produces the transfers that remove the difference, one at a time. It does not
 * send them, and it assumes that each is sent. After a bus error, the caller must begin again
 * with lcdterm_painter_start().
 *
 * A slot is never given to another character while a cell still shows it, so no cell shows a
 * wrong glyph, even for a moment. The functions at the end of the file are the steps of a heal.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "paint/painter.h"

/*
 * Flags above the byte in a DDRAM or CGRAM entry. An UNKNOWN entry differs from every wanted
 * value, so it gets painted. A DOUBTED one is probably right, but the current heal has yet to
 * rewrite it or read it back.
 */
#define UNKNOWN		BIT(8)
#define DOUBTED		BIT(9)
#define VALUE		(UNKNOWN | 0xff)

#define CGRAM_SIZE	(LCDTERM_SLOTS * LCDTERM_GLYPH_ROWS)

/*
 * The context for finding one controller's next transfer. The functions that take a job return
 * true if they have put a transfer in @op, and false if they have nothing to send.
 */
struct job {
	struct lcdterm_painter *painter;
	const struct lcdterm_snapshot *snap;
	const struct lcdterm_spot *spot;
	struct lcdterm_shown *shown;
	struct lcdterm_op *op;
	u8 chip;
	u8 blocked;	/* slots that must wait, because a cell still shows their old glyph */
	u8 unloaded;	/* slots that can be loaded now, and have a wrong row */
};

static void fill(u16 *entry, unsigned int count, u16 value)
{
	while (count--)
		*entry++ = value;
}

static u8 wanted_function(const struct lcdterm_controller *ctl, const struct lcdterm_snapshot *snap)
{
	return lcdterm_function_set(ctl->eight_bit, snap->two_lines, snap->tall_font) |
	       lcdterm_rom_font_table(snap->rom, ctl);
}

static bool is_ddram(u8 address)
{
	return address >= lcdterm_ddram_address(0);
}

static u8 spot_address(const struct lcdterm_shown *shown, unsigned int spot)
{
	return lcdterm_ddram_address(lcdterm_spot_address(shown->two_lines, spot));
}

static unsigned int address_spot(const struct lcdterm_shown *shown, u8 address)
{
	return lcdterm_address_spot(shown->two_lines, address - lcdterm_ddram_address(0));
}

static u16 *entry_at(struct lcdterm_shown *shown, u8 address)
{
	if (is_ddram(address))
		return &shown->ddram[address_spot(shown, address)];
	return &shown->cgram[address - lcdterm_cgram_address(0)];
}

/* Follow the controller's address counter, which advances after each data byte. */
static void step_address(struct job *job)
{
	struct lcdterm_shown *shown = job->shown;
	u8 next = shown->address + 1;

	if (!is_ddram(shown->address)) {
		shown->address = is_ddram(next) ? 0 : next;
		return;
	}
	shown->address = spot_address(shown, (address_spot(shown, shown->address) + 1) %
					     LCDTERM_DDRAM_SIZE);
	/* The WS0010's datasheet contradicts itself on wrapping here, so forget the address. */
	if (shown->address != next && job->painter->ctl.model->long_lines)
		shown->address = 0;
}

/* The bit of the slot that a DDRAM entry shows, or 0. */
static u8 slot_bit(u16 entry)
{
	return (entry & VALUE) < LCDTERM_FIRST_ROM_CODE ? BIT(entry % LCDTERM_SLOTS) : 0;
}

static bool emit(struct job *job, u8 flags, u8 value)
{
	*job->op = lcdterm_encode(&job->painter->ctl, BIT(job->chip), flags, value);
	return true;
}

static bool seek(struct job *job, u8 address)
{
	job->shown->address = address;
	job->shown->primed = true;
	return emit(job, 0, address);
}

/* Take one step toward storing @value: set the address if it is wrong, or else write the byte. */
static bool store(struct job *job, u8 address, u8 value)
{
	if (job->shown->address != address)
		return seek(job, address);

	*entry_at(job->shown, address) = value;
	job->shown->primed = false;
	step_address(job);
	return emit(job, LCDTERM_OP_DATA, value);
}

static bool paint_function(struct job *job)
{
	u8 function = wanted_function(&job->painter->ctl, job->snap);
	u8 off = lcdterm_display_control(false, false, false);
	struct lcdterm_shown *shown = job->shown;

	if (shown->function == function)
		return false;

	/* A font table may only be selected while the display is off. */
	if ((shown->function ^ function) & LCDTERM_FONT_TABLE && shown->control != off) {
		shown->control = off;
		return emit(job, 0, off);
	}

	/* The datasheets do not say how one line mode's DDRAM reads in the other. */
	if (shown->two_lines != job->snap->two_lines)
		fill(shown->ddram, LCDTERM_DDRAM_SIZE, UNKNOWN);
	shown->two_lines = job->snap->two_lines;
	shown->function = function;
	shown->address = 0;
	return emit(job, 0, function);
}

static u8 slots_on_glass(const struct lcdterm_shown *shown)
{
	unsigned int i;
	u8 slots = 0;

	for (i = 0; i < LCDTERM_DDRAM_SIZE; i++)
		slots |= slot_bit(shown->ddram[i]);
	return slots;
}

/* The first row of a slot that is not as wanted, or LCDTERM_GLYPH_ROWS. */
static unsigned int wrong_row(const struct job *job, unsigned int slot)
{
	const u16 *shown = &job->shown->cgram[slot * LCDTERM_GLYPH_ROWS];
	const u8 *wanted = job->snap->slot[job->chip][slot].dots;
	unsigned int row = 0;

	while (row < LCDTERM_GLYPH_ROWS && (shown[row] & VALUE) == wanted[row])
		row++;
	return row;
}

/*
 * Work out which slots are blocked and which need loading. A slot gets a new owner only when no
 * cell shows it, because that cell would otherwise change its shape.
 */
static void survey_slots(struct job *job)
{
	const struct lcdterm_slot *wanted = job->snap->slot[job->chip];
	u8 used = job->snap->slots_used[job->chip], changing = 0;
	unsigned int slot;

	for (slot = 0; used >> slot; slot++)
		if (used & BIT(slot) && job->shown->owner[slot] != wanted[slot].owner)
			changing |= BIT(slot);
	job->blocked = changing ? changing & slots_on_glass(job->shown) : 0;

	for (slot = 0; used >> slot; slot++) {
		if (!(used & ~job->blocked & BIT(slot)))
			continue;
		job->shown->owner[slot] = wanted[slot].owner;
		if (wrong_row(job, slot) < LCDTERM_GLYPH_ROWS)
			job->unloaded |= BIT(slot);
	}
}

static bool paint_glyphs(struct job *job)
{
	unsigned int slot, row;

	if (!job->unloaded)
		return false;
	slot = __ffs(job->unloaded);
	row = wrong_row(job, slot);
	return store(job, lcdterm_cgram_address(slot * LCDTERM_GLYPH_ROWS + row),
		     job->snap->slot[job->chip][slot].dots[row]);
}

static bool paint_cell(struct job *job, unsigned int i)
{
	const struct lcdterm_spot *spot = &job->spot[i];
	struct lcdterm_shown *shown = job->shown;

	if (!spot->ch || (shown->ddram[i] & VALUE) == spot->code ||
	    (slot_bit(spot->code) & (job->blocked | job->unloaded)))
		return false;
	if (!spot->may_lag || (shown->ddram[i] & UNKNOWN))
		return store(job, spot_address(shown, i), spot->code);
	job->painter->lagging = true;
	return false;
}

/* The cell at the address counter needs no address instruction, so it is painted first. */
static bool continue_run(struct job *job)
{
	u8 address = job->shown->address;

	return is_ddram(address) && paint_cell(job, address_spot(job->shown, address));
}

/*
 * Paint the first wrong cell from the address counter on, so that a run of cells needs only one
 * address instruction. While slots are blocked, many cells must wait and runs are short. So
 * then only a cell that helps to free a slot may start a run.
 */
static bool paint_cells(struct job *job)
{
	struct lcdterm_shown *shown = job->shown;
	unsigned int i = is_ddram(shown->address) ? address_spot(shown, shown->address) : 0;
	unsigned int left;

	for (left = LCDTERM_DDRAM_SIZE; left; left--, i = (i + 1) % LCDTERM_DDRAM_SIZE)
		if ((!job->blocked || slot_bit(shown->ddram[i]) & job->blocked) &&
		    paint_cell(job, i))
			return true;
	return false;
}

/*
 * Break a deadlock, in which every cell that shows a blocked slot is itself waiting for one.
 * One of those cells gets a temporary ROM code. Cells whose glyph is only moving to another
 * slot are chosen last, since they already look right.
 */
static bool free_slot(struct job *job)
{
	const struct lcdterm_slot *slot = job->snap->slot[job->chip];
	struct lcdterm_shown *shown = job->shown;
	int i, victim = -1;
	u8 code = 0;

	for (i = 0; job->blocked && i < LCDTERM_DDRAM_SIZE; i++) {
		if (!(slot_bit(shown->ddram[i]) & job->blocked))
			continue;
		victim = i;
		code = job->spot[i].ch ? job->spot[i].code : ' ';
		if (!slot_bit(code) || slot[code % LCDTERM_SLOTS].owner !=
				       shown->owner[shown->ddram[i] % LCDTERM_SLOTS])
			break;
	}
	return victim >= 0 && store(job, spot_address(shown, victim),
				    slot_bit(code) ? slot[code % LCDTERM_SLOTS].spare : code);
}

static bool paint_cursor(struct job *job)
{
	const struct lcdterm_snapshot *snap = job->snap;
	u8 cursor = snap->cursor_chip == job->chip ? snap->cursor : 0;
	u8 address = spot_address(job->shown, snap->cursor_spot);
	u8 control = lcdterm_display_control(snap->display, cursor & LCDTERM_CURSOR_UNDERLINE,
					     cursor & LCDTERM_CURSOR_BLOCK);

	if (cursor && job->shown->address != address)
		return seek(job, address);
	if (job->shown->control == control)
		return false;
	job->shown->control = control;
	return emit(job, 0, control);
}

static bool paint(struct job *job)
{
	if (paint_function(job))
		return true;
	survey_slots(job);
	return continue_run(job) || paint_glyphs(job) || paint_cells(job) || free_slot(job) ||
	       paint_cursor(job);
}

/* Returns the address instruction for the first DOUBTED entry, or 0 if there is none. */
static u8 first_doubt(const struct lcdterm_shown *shown)
{
	unsigned int i;

	for (i = 0; i < CGRAM_SIZE; i++)
		if (shown->cgram[i] & DOUBTED)
			return lcdterm_cgram_address(i);
	for (i = 0; i < LCDTERM_DDRAM_SIZE; i++)
		if (shown->ddram[i] & DOUBTED)
			return spot_address(shown, i);
	return 0;
}

static bool rewrite(struct job *job)
{
	u8 address = first_doubt(job->shown);

	return address && store(job, address, *entry_at(job->shown, address));
}

static bool reread(struct job *job)
{
	struct lcdterm_shown *shown = job->shown;
	u8 address = first_doubt(shown);

	if (!address)
		return false;
	if (shown->address != address || !shown->primed)
		return seek(job, address);

	*entry_at(shown, address) &= ~DOUBTED;
	step_address(job);
	emit(job, LCDTERM_OP_DATA | LCDTERM_OP_READ, 0);
	job->op->address = address;
	return true;
}

/* Let @step produce a transfer for the next controller that has work, in round-robin order. */
static bool take_turns(struct lcdterm_painter *painter, const struct lcdterm_snapshot *snap,
		       struct lcdterm_op *op, bool (*step)(struct job *job))
{
	unsigned int tries;

	for (tries = 0; tries < painter->ctl.chips; tries++) {
		struct job job = {
			.painter = painter,
			.snap = snap,
			.spot = snap->spot[painter->turn],
			.shown = &painter->shown[painter->turn],
			.op = op,
			.chip = painter->turn,
		};

		painter->turn = (painter->turn + 1) % painter->ctl.chips;
		if (step(&job))
			return true;
	}
	return false;
}

/**
 * lcdterm_painter_start() - forget what is shown, and initialise the controllers
 * @painter: the painter, with its controller filled in
 * @snap: the snapshot that will be painted next
 * @clear: blank the panel; without it, text that is still right stays in view
 * @ops: room for LCDTERM_SEQUENCE_MAX transfers
 *
 * Return: the number of transfers to send.
 */
unsigned int lcdterm_painter_start(struct lcdterm_painter *painter,
				   const struct lcdterm_snapshot *snap, bool clear,
				   struct lcdterm_op *ops)
{
	u8 function = wanted_function(&painter->ctl, snap);
	struct lcdterm_shown *shown;

	for (shown = painter->shown; shown < painter->shown + painter->ctl.chips; shown++) {
		fill(shown->ddram, LCDTERM_DDRAM_SIZE, clear ? ' ' : UNKNOWN);
		fill(shown->cgram, CGRAM_SIZE, UNKNOWN);
		shown->address = 0;
		shown->function = function;
		shown->control = 0;
		shown->two_lines = snap->two_lines;
	}
	return lcdterm_encode_startup(&painter->ctl, function, clear, ops);
}

/**
 * lcdterm_painter_next() - the next transfer that brings the glass closer to a snapshot
 * @painter: the painter, which assumes that the transfer will be sent
 * @snap: the snapshot
 * @op: the transfer
 *
 * Return: false, with no transfer, once the glass shows the snapshot.
 */
bool lcdterm_painter_next(struct lcdterm_painter *painter, const struct lcdterm_snapshot *snap,
			  struct lcdterm_op *op)
{
	return take_turns(painter, snap, op, paint);
}

/* Produce the transfer that hides the cursor until the next paint. Returns false if it is off. */
bool lcdterm_painter_hide_cursor(struct lcdterm_painter *painter,
				 const struct lcdterm_snapshot *snap, u8 flags,
				 struct lcdterm_op *op)
{
	u8 control = lcdterm_display_control(snap->display, false, false);

	if (!snap->cursor)
		return false;
	painter->shown[snap->cursor_chip].control = control;
	*op = lcdterm_encode(&painter->ctl, BIT(snap->cursor_chip), flags, control);
	return true;
}

/* Produce the first step of initialisation, in case power was lost. Returns the transfer count. */
unsigned int lcdterm_painter_wake(struct lcdterm_painter *painter, struct lcdterm_op *ops)
{
	struct lcdterm_shown *shown;

	for (shown = painter->shown; shown < painter->shown + painter->ctl.chips; shown++)
		shown->address = 0;
	return lcdterm_encode_wake(&painter->ctl, painter->shown[0].function, ops);
}

/*
 * Produce the transfers that restore the bus width and the modes, and return their number.
 * Display control is only marked as unknown, so that the next paint sends it.
 */
unsigned int lcdterm_painter_resync(struct lcdterm_painter *painter, struct lcdterm_op *ops)
{
	struct lcdterm_shown *shown;

	for (shown = painter->shown; shown < painter->shown + painter->ctl.chips; shown++) {
		shown->address = 0;
		shown->control = 0;
	}
	return lcdterm_encode_resync(&painter->ctl, painter->shown[0].function, ops);
}

/*
 * Mark every cell and glyph in view as DOUBTED, and the other glyphs as UNKNOWN. Returns the
 * "return home" instruction, which undoes any display shift that a fault has caused.
 */
struct lcdterm_op lcdterm_painter_doubt(struct lcdterm_painter *painter,
					const struct lcdterm_snapshot *snap)
{
	unsigned int chip, i;

	for (chip = 0; chip < painter->ctl.chips; chip++) {
		struct lcdterm_shown *shown = &painter->shown[chip];

		for (i = 0; i < LCDTERM_DDRAM_SIZE; i++)
			if (snap->spot[chip][i].ch)
				shown->ddram[i] |= DOUBTED;
		for (i = 0; i < CGRAM_SIZE; i++)
			shown->cgram[i] = snap->slots_used[chip] & BIT(i / LCDTERM_GLYPH_ROWS) ?
					  shown->cgram[i] | DOUBTED : UNKNOWN;
		shown->address = 0;
	}
	return lcdterm_encode(&painter->ctl, BIT(painter->ctl.chips) - 1, 0, LCDTERM_HOME);
}

/*
 * Produce the next transfer that rewrites a DOUBTED entry, or reads it back if @read is set.
 * Returns false if none is left.
 */
bool lcdterm_painter_review(struct lcdterm_painter *painter, const struct lcdterm_snapshot *snap,
			    bool read, struct lcdterm_op *op)
{
	return take_turns(painter, snap, op, read ? reread : rewrite);
}

/*
 * Check a transfer after it was sent. If it read back a wrong byte, this returns false and
 * marks the entry as UNKNOWN, so that the next paint corrects it.
 */
bool lcdterm_painter_verify(struct lcdterm_painter *painter, const struct lcdterm_op *op)
{
	u8 mask = is_ddram(op->address) ? 0xff : LCDTERM_GLYPH_MASK;
	u16 *entry;

	if (!(op->flags & LCDTERM_OP_READ))
		return true;
	entry = entry_at(&painter->shown[op->chips >> 1], op->address);
	if (!((*entry ^ op->value) & mask))
		return true;
	*entry = UNKNOWN;
	return false;
}
