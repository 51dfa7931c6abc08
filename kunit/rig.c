// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/string.h>

#include "paint/slots.h"
#include "rig.h"

/* No frame needs more: every cell twice with its address, and every glyph. */
#define PAINT_MAX	(LCDTERM_MAX_CHIPS * (4 * 80 + 2 * 64 + 8))

static void step(struct rig_chip *chip)
{
	if (chip->in_cgram)
		chip->counter = (chip->counter + 1) % 64;
	else if (chip->counter == (chip->two_lines ? 0x67 : 0x4f))
		chip->counter = 0;
	else
		chip->counter = chip->two_lines && chip->counter == 0x27 ? 0x40 : chip->counter + 1;
}

static bool shows_slot(const struct rig_chip *chip, unsigned int slot)
{
	return memchr(chip->ddram, slot, 128) || memchr(chip->ddram, slot + 8, 128);
}

static void transfer_data(struct rig *rig, struct rig_chip *chip, struct lcdterm_op *op)
{
	u8 *byte = chip->in_cgram ? &chip->cgram[chip->counter] : &chip->ddram[chip->counter];

	if (!chip->in_cgram && (chip->two_lines ? chip->counter % 0x40 >= 40 : chip->counter >= 80))
		rig->broken = "an undefined address was used";

	if (op->flags & LCDTERM_OP_READ)
		op->value = *byte;
	if (chip->in_cgram && *byte != op->value && shows_slot(chip, chip->counter / 8))
		rig->reshapes++;
	*byte = op->value;
	step(chip);
}

static void execute(struct rig *rig, struct rig_chip *chip, struct lcdterm_op *op)
{
	if (op->flags & LCDTERM_OP_SINGLE)
		return;

	if (op->flags & LCDTERM_OP_DATA) {
		transfer_data(rig, chip, op);
	} else if (op->value >= 0x40) {
		chip->in_cgram = op->value < 0x80;
		chip->counter = op->value & (chip->in_cgram ? 0x3f : 0x7f);
	} else if (op->value >= 0x20) {
		chip->two_lines = op->value & 0x08;
	} else if (op->value >= 0x08 && op->value < 0x10) {
		chip->control = op->value;
	} else if (op->value < 0x04) {
		if (op->value == 0x01)
			memset(chip->ddram, ' ', sizeof(chip->ddram));
		chip->in_cgram = false;
		chip->counter = 0;
	}
}

static void send(struct rig *rig, struct lcdterm_op *op)
{
	unsigned int i;

	for (i = 0; i < LCDTERM_MAX_CHIPS; i++)
		if (op->chips & BIT(i))
			execute(rig, &rig->chip[i], op);
}

static void capture(struct rig *rig)
{
	lcdterm_marquee_follow(&rig->snap.marquee, &rig->screen, false, rig->redrawing);
	lcdterm_snapshot_capture(&rig->snap, &rig->screen, rig->redrawing);
	lcdterm_slots_assign(&rig->snap);
}

/* Start on controllers full of rubbish. Returns what is wrong with @geometry, or NULL. */
const char *rig_init(struct rig *rig, const struct lcdterm_geometry *geometry)
{
	struct lcdterm_op ops[LCDTERM_SEQUENCE_MAX];
	unsigned int i, count;
	const char *flaw;

	memset(rig, 0, sizeof(*rig));
	flaw = lcdterm_layout_init(&rig->layout, geometry);
	if (flaw)
		return flaw;
	lcdterm_screen_init(&rig->screen, &rig->layout);
	rig->painter.ctl.model = &lcdterm_hd44780;
	rig->painter.ctl.chips = geometry->chips;
	lcdterm_controller_set_hz(&rig->painter.ctl, LCDTERM_DEFAULT_HZ);
	for (i = 0; i < LCDTERM_MAX_CHIPS; i++) {
		memset(rig->chip[i].ddram, '#', sizeof(rig->chip[i].ddram));
		memset(rig->chip[i].cgram, 0x15, sizeof(rig->chip[i].cgram));
	}

	capture(rig);
	count = lcdterm_painter_start(&rig->painter, &rig->snap, true, ops);
	for (i = 0; i < count; i++)
		send(rig, &ops[i]);
	rig_paint(rig, UINT_MAX);
	return NULL;
}

int rig_write(struct rig *rig, const void *bytes, size_t len)
{
	return lcdterm_terminal_write(&rig->terminal, &rig->screen, bytes, len);
}

/* Take a frame and send at most @limit transfers toward it. Returns how many it sent. */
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
			rig->broken = "the painter does not finish";
			break;
		}
	}
	return count;
}

/* Spoil all that can be seen, and the address counter. */
void rig_scramble(struct rig *rig, u8 seed)
{
	struct rig_chip *chip;
	unsigned int i;

	for (chip = rig->chip; chip < rig->chip + rig->layout.chips; chip++) {
		for (i = 0; i < sizeof(chip->ddram); i++)
			chip->ddram[i] = 0x10 | (seed + 7 * i);
		for (i = 0; i < sizeof(chip->cgram); i++)
			chip->cgram[i] ^= 1 + (seed + i) % 31;
		chip->counter = seed % 40;
		chip->control ^= 7;
		chip->two_lines = !chip->two_lines;
	}
}

/* One whole heal. Returns the number of wrong bytes that reading found. */
unsigned int rig_heal(struct rig *rig, bool read)
{
	struct lcdterm_op ops[LCDTERM_SEQUENCE_MAX];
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

u8 rig_code(const struct rig *rig, unsigned int row, unsigned int col)
{
	u8 chip, address = lcdterm_layout_address(&rig->layout, row, col, &chip);

	return rig->chip[chip].ddram[address];
}

/* The character that a shifted display shows at an address. */
static u32 wanted_at(const struct rig *rig, u8 chip, u8 address)
{
	const struct lcdterm_screen *screen = &rig->screen;
	unsigned int row, col;

	if (screen->two_lines)
		address = (address & 0x40) + (address % 0x40 + screen->shift) % 40;
	else
		address = (address + screen->shift) % 80;
	if (!lcdterm_layout_cell(&rig->layout, chip, address, &row, &col))
		return ' ';
	col = lcdterm_marquee_source(&rig->snap.marquee, row, col);
	return col < LCDTERM_ROW_MAX ? screen->cell[row][col] : ' ';
}

static bool has_room_for_a_glyph(const struct rig *rig)
{
	unsigned int slot;

	if (rig->screen.tall_font && !rig->screen.two_lines)
		return false;
	for (slot = 0; slot < 8; slot++)
		if (!shows_slot(&rig->chip[0], slot) && !shows_slot(&rig->chip[1], slot))
			return true;
	return false;
}

static bool looks_like(const struct rig *rig, const struct rig_chip *chip, u8 code, u32 ch)
{
	const u8 *dots = &chip->cgram[code % 8 * 8];
	struct lcdterm_look look;

	if (lcdterm_is_raw(ch) && (u8)ch < 16)
		return code < 16 && !memcmp(dots, rig->screen.glyph[ch % 8], 8);
	if (lcdterm_is_raw(ch))
		return code == (u8)ch;

	look = lcdterm_font_look(rig->snap.rom, ch);
	if (code < 16)
		return look.gain && !memcmp(dots, lcdterm_font_glyph(look.shape), 8);
	return code == look.code && !(look.gain && has_room_for_a_glyph(rig));
}

static const char *cell_flaw(const struct rig *rig, unsigned int row, unsigned int col)
{
	u8 chip, address = lcdterm_layout_address(&rig->layout, row, col, &chip);

	/* In the wrong line mode, part of the glass is not driven. */
	if (rig->screen.two_lines != rig->layout.two_lines &&
	    (rig->screen.two_lines ? col >= 40 : address >= 0x40))
		return NULL;
	return looks_like(rig, &rig->chip[chip], rig->chip[chip].ddram[address],
			  wanted_at(rig, chip, address)) ? NULL : "a cell is wrong";
}

static const char *cursor_flaw(const struct rig *rig)
{
	const struct lcdterm_screen *screen = &rig->screen;
	u8 chip, address, bits;
	unsigned int i;

	if (screen->shift || screen->two_lines != rig->layout.two_lines ||
	    rig->snap.marquee.length[lcdterm_screen_cursor_row(screen)])
		return NULL;
	address = lcdterm_layout_address(&rig->layout, lcdterm_screen_cursor_row(screen),
					 screen->at.col, &chip);
	bits = (screen->cursor & LCDTERM_CURSOR_UNDERLINE ? 2 : 0) |
	       (screen->cursor & LCDTERM_CURSOR_BLOCK ? 1 : 0);

	for (i = 0; i < rig->layout.chips; i++)
		if ((rig->chip[i].control & 3) != (i == chip ? bits : 0))
			return "the cursor has the wrong style";
	if (bits && (rig->chip[chip].in_cgram || rig->chip[chip].counter != address))
		return "the cursor is in the wrong place";
	return NULL;
}

/* How the glass differs from the screen, or NULL. */
const char *rig_flaw(const struct rig *rig)
{
	const char *flaw = rig->broken;
	unsigned int row, col, i;

	for (i = 0; i < rig->layout.chips; i++)
		if (rig->chip[i].two_lines != rig->screen.two_lines ||
		    !!(rig->chip[i].control & 4) != rig->screen.display)
			return "a mode is wrong";
	for (row = 0; row < rig->layout.rows; row++)
		for (col = 0; col < rig->layout.cols; col++)
			flaw = flaw ?: cell_flaw(rig, row, col);
	return flaw ?: cursor_flaw(rig);
}
