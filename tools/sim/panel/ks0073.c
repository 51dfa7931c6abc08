// SPDX-License-Identifier: GPL-2.0
/*
 * Models the KS0073's extended instruction set, which its RE bit selects. The chip's IE pin is
 * taken to be high. Modes that would garble the text are only recorded, as distortions.
 */

#include "panel/dialect.h"

static void reset(struct sim_panel *panel, struct sim_chip *chip, u32 noise, bool failed)
{
	chip->tall_font = false;
	if (failed) {
		chip->re = noise & BIT(3);
		sim_set_extended_function(chip, noise);
	}
}

/* RE takes the place of the HD44780's font bit, and decides what the two bits below it mean. */
static void set_function(struct sim_chip *chip, u8 byte)
{
	chip->eight_bit = byte & 0x10;
	chip->two_lines = byte & 0x08;
	chip->re = byte & 0x04;
	if (!chip->re)
		sim_distort(chip, SIM_REVERSED, byte & 0x01);
}

static bool take(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now)
{
	if (rs)
		return false;
	if ((byte & 0xe0) == 0x20) {
		set_function(chip, byte);
		return true;
	}
	if (!chip->re || byte <= 0x01)
		return false;

	if (byte & 0x80)
		sim_distort(chip, SIM_SCROLLED, byte & 0x3f);
	else if (byte & 0x40)
		chip->in_icons = true;
	else if (byte & 0x10)
		panel->count.undefined += (byte & 0x0f) != 0x0f;
	else if (byte & 0x08)
		sim_set_extended_function(chip, byte);
	else if (byte & 0x04)
		sim_distort(chip, SIM_MIRRORED, byte & 0x01);
	else
		chip->undriven = byte & 0x01;
	return true;
}

const struct sim_dialect sim_ks0073 = { .reset = reset, .take = take };
