// SPDX-License-Identifier: GPL-2.0
/*
 * The test rig runs the driver's stages from the terminal to the painter, in the order that the
 * worker does, and feeds their transfers to modelled controllers. It needs no device, clock or
 * lock, so it also builds in user space for the fuzzer.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "paint/compose.h"
#include "paint/slots.h"
#include "rig/rig.h"

/* The most transfers that a frame can need: every cell twice and every glyph, with addresses. */
#define PAINT_MAX	(LCDTERM_MAX_CHIPS * (4 * 80 + 2 * 64 + 8))

static void transfer(struct rig_chip *chip, struct lcdterm_op *op)
{
	bool rs = op->flags & LCDTERM_OP_DATA;

	if (op->flags & LCDTERM_OP_READ) {
		op->value = rig_chip_read(chip);
		return;
	}
	rig_chip_strobe(chip, rs, op->value >> 4);
	if (!(op->flags & LCDTERM_OP_SINGLE))
		rig_chip_strobe(chip, rs, op->value & 0xf);
}

static void send(struct rig *rig, struct lcdterm_op *op)
{
	unsigned int i;

	for (i = 0; i < LCDTERM_MAX_CHIPS; i++)
		if (op->chips & BIT(i))
			transfer(&rig->chip[i], op);
}

static void capture(struct rig *rig)
{
	lcdterm_marquee_follow(&rig->snap.marquee, &rig->screen, false, rig->redrawing);
	lcdterm_windows_follow(&rig->screen, false, rig->redrawing);
	lcdterm_snapshot_capture(&rig->snap, &rig->screen, rig->redrawing);
	lcdterm_compose(&rig->snap, &rig->screen, rig->redrawing);
	lcdterm_slots_assign(&rig->snap);
}

/* Initialise the rig, on controllers full of rubbish. Returns NULL, or why @geometry is invalid. */
const char *rig_init(struct rig *rig, const struct lcdterm_geometry *geometry)
{
	struct lcdterm_op ops[LCDTERM_SEQUENCE_MAX];
	unsigned int i, count;
	const char *flaw;

	memset(rig, 0, sizeof(*rig));
	flaw = lcdterm_layout_init(&rig->layout, geometry);
	if (flaw)
		return flaw;
	rig->panel = *geometry;
	lcdterm_screen_init(&rig->screen, &rig->layout);
	rig->painter.ctl.model = &lcdterm_hd44780;
	rig->painter.ctl.chips = geometry->chips;
	lcdterm_controller_set_hz(&rig->painter.ctl, LCDTERM_DEFAULT_HZ);
	for (i = 0; i < LCDTERM_MAX_CHIPS; i++) {
		memset(rig->chip[i].ddram, '#', sizeof(rig->chip[i].ddram));
		memset(rig->chip[i].cgram, 0x15, sizeof(rig->chip[i].cgram));
		rig->chip[i].eight_bit = true;
		rig->chip[i].asleep = 3;
	}

	capture(rig);
	count = lcdterm_painter_start(&rig->painter, &rig->snap, true, ops);
	for (i = 0; i < count; i++)
		send(rig, &ops[i]);
	rig_paint(rig, UINT_MAX);
	return NULL;
}

static struct lcdterm_window *new_window(struct lcdterm_writer *writer)
{
	return &((struct rig_file *)writer)->window;
}

/* Time stands still, so windows of one priority lie in the order in which they were opened. */
static u64 still_clock(void)
{
	return 1;
}

int rig_write(struct rig *rig, const void *bytes, size_t len)
{
	struct lcdterm_writer *writer = &rig->file[rig->current_file].writer;

	writer->new_window = new_window;
	writer->clock = still_clock;
	return lcdterm_writer_write(writer, &rig->screen, bytes, len);
}

void rig_close(struct rig *rig)
{
	struct rig_file *file = &rig->file[rig->current_file];

	lcdterm_writer_close(&file->writer, &rig->screen);
	memset(file, 0, sizeof(*file));
}

/* Advance every marquee by one step. */
void rig_step(struct rig *rig)
{
	lcdterm_marquee_follow(&rig->snap.marquee, &rig->screen, true, false);
	lcdterm_windows_follow(&rig->screen, true, false);
}

/* Take a snapshot and send at most @limit of its transfers. Returns how many were sent. */
unsigned int rig_paint(struct rig *rig, unsigned int limit)
{
	struct lcdterm_op op;
	unsigned int count;

	capture(rig);
	for (count = 0; count < limit; count++) {
		if (!lcdterm_painter_next(&rig->painter, &rig->snap, &op))
			break;
		send(rig, &op);
		if (count == PAINT_MAX) {
			rig->endless = true;
			break;
		}
	}
	return count;
}

void rig_scramble(struct rig *rig, u8 seed)
{
	unsigned int i;

	for (i = 0; i < rig->panel.chips; i++)
		rig_chip_scramble(&rig->chip[i], seed);
}

/* Run one whole heal. Returns the number of wrong bytes that reading back found. */
unsigned int rig_heal(struct rig *rig, bool read)
{
	struct lcdterm_op ops[LCDTERM_SEQUENCE_MAX + 1];
	struct lcdterm_slice slice = { ops, ARRAY_SIZE(ops), 0, read };
	struct lcdterm_healer healer = { };
	unsigned int i, count, found = 0;

	do {
		count = lcdterm_heal_slice(&healer, &rig->painter, &rig->snap, &slice, 0);
		for (i = 0; i < count; i++) {
			send(rig, &ops[i]);
			found += !lcdterm_painter_verify(&rig->painter, &ops[i]);
		}
		rig_paint(rig, UINT_MAX);
	} while (healer.step);
	return found;
}
