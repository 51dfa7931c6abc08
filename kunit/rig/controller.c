// SPDX-License-Identifier: GPL-2.0
/*
 * A model of an HD44780U on a 4-bit bus, for KUnit and the fuzzer. It follows the datasheet's
 * instruction table and tracks the nibble phase, but has no timing. It includes nothing from
 * the driver, so that it cannot share the driver's mistakes.
 */

#include <linux/string.h>

#include "rig/controller.h"

static void step(struct rig_chip *chip, bool up)
{
	u8 last = chip->two_lines ? 0x67 : 0x4f;

	if (chip->in_cgram)
		chip->counter = (chip->counter + (up ? 1 : 63)) % 64;
	else if (chip->counter == (up ? last : 0))
		chip->counter = up ? 0 : last;
	else if (chip->two_lines && chip->counter == (up ? 0x27 : 0x40))
		chip->counter = up ? 0x40 : 0x27;
	else
		chip->counter = (chip->counter + (up ? 1 : 127)) % 128;
}

bool rig_chip_shows_slot(const struct rig_chip *chip, unsigned int slot)
{
	return memchr(chip->ddram, slot, 128) || memchr(chip->ddram, slot + 8, 128);
}

static u8 *addressed(struct rig_chip *chip)
{
	if (chip->in_cgram)
		return &chip->cgram[chip->counter];
	if (chip->two_lines ? chip->counter % 0x40 >= 40 : chip->counter >= 80)
		chip->used_undefined_address = true;
	return &chip->ddram[chip->counter];
}

static void write_data(struct rig_chip *chip, u8 value)
{
	u8 *byte = addressed(chip);

	if (chip->in_cgram && *byte != value && rig_chip_shows_slot(chip, chip->counter / 8))
		chip->reshapes++;
	*byte = value;
	chip->stale = true;
	chip->shifted |= !chip->in_cgram && (chip->entry_mode & 0x01);
	step(chip, chip->entry_mode & 0x02);
}

static void run_instruction(struct rig_chip *chip, u8 value)
{
	if (value >= 0x40) {
		chip->stale = false;
		chip->in_cgram = value < 0x80;
		chip->counter = value & (chip->in_cgram ? 0x3f : 0x7f);
	} else if (value >= 0x20) {
		chip->blinks += chip->two_lines != !!(value & 0x08);
		chip->two_lines = value & 0x08;
		chip->eight_bit = value & 0x10;
	} else if (value >= 0x18) {
		chip->shifted = true;
	} else if (value >= 0x10) {
		step(chip, value & 0x04);
	} else if (value >= 0x08) {
		chip->control = value;
	} else if (value >= 0x04) {
		chip->entry_mode = value;
	} else if (value) {
		if (value == 0x01) {
			memset(chip->ddram, ' ', sizeof(chip->ddram));
			chip->entry_mode |= 0x02;
		}
		chip->in_cgram = false;
		chip->counter = 0;
		chip->shifted = false;
	}
}

void rig_chip_strobe(struct rig_chip *chip, bool rs, u8 nibble)
{
	u8 value = chip->eight_bit ? nibble << 4 : chip->half << 4 | nibble;

	if (chip->asleep) {
		chip->asleep -= !rs && nibble == 3;
		return;
	}
	chip->half = nibble;
	chip->half_done = !chip->eight_bit && !chip->half_done;
	if (chip->half_done)
		return;
	if (rs)
		write_data(chip, value);
	else
		run_instruction(chip, value);
}

/* Read a data byte. It is inverted if a real controller in this state would give rubbish. */
u8 rig_chip_read(struct rig_chip *chip)
{
	bool wrong = chip->asleep || chip->eight_bit || chip->half_done || chip->stale;
	u8 value = *addressed(chip);

	step(chip, chip->entry_mode & 0x02);
	chip->stale = false;
	return wrong ? ~value : value;
}

/*
 * Corrupt everything that can be seen. The seed also puts the bus in one of four states: in
 * step, half a byte out of step, in 8-bit mode, or waiting to be initialised.
 */
void rig_chip_scramble(struct rig_chip *chip, u8 seed)
{
	unsigned int i, bus = seed / 2 % 4;

	for (i = 0; i < sizeof(chip->ddram); i++)
		chip->ddram[i] = 0x10 | (seed + 7 * i);
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] ^= 1 + (seed + i) % 31;
	chip->counter = seed % 40;
	chip->control ^= 7;
	chip->entry_mode = 0x05;
	chip->shifted = true;
	chip->two_lines = !chip->two_lines;

	chip->half = seed / 8 % 16;
	chip->half_done = bus == 1;
	chip->eight_bit = bus >= 2;
	chip->asleep = bus == 3 ? 3 : 0;
}
