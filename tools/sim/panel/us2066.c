// SPDX-License-Identifier: GPL-2.0
/*
 * Models the US2066 OLED controller. It has a fundamental, an extended and an OLED instruction
 * set, which its RE, SD and IS bits choose between, and some instructions take an argument in
 * the next byte. Anything that the datasheet leaves open is counted as undefined.
 */

#include <linux/time64.h>

#include "panel/dialect.h"

#define SELECT_REGULATOR	0x71
#define SELECT_ROM		0x72
#define LEAVE_OLED_SET		0x78
#define ENTER_OLED_SET		0x79

#define OLED_FADE		0x23
#define OLED_CONTRAST		0x81
#define OLED_CLOCK		0xd5
#define OLED_PHASES		0xd9
#define OLED_SEGMENT_PINS	0xda
#define OLED_DESELECT_LEVEL	0xdb
#define OLED_GPIO		0xdc

#define REGULATOR_ON		0x5c
#define LOW_VOLTAGE_MAX_MV	3600
/* The scan directions BDC set and BDS clear, which suit the way that modules mount the glass. */
#define UPRIGHT			0x02

static void select_rom(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	static const u8 glyph_codes[] = { 16, 8, 6, 0 };

	chip->glyph_codes = glyph_codes[byte & 0x03];
	if ((byte & 0x0c) == 0x0c)
		panel->count.undefined++;
	else
		chip->font_table = byte >> 2 & 0x03;
}

static void set_segment_pins(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	sim_distort(chip, SIM_SHUFFLED, (byte & 0x30) != (panel->sequential_segments ? 0 : 0x10));
}

static void reset(struct sim_panel *panel, struct sim_chip *chip, u32 noise, bool failed)
{
	chip->tall_font = false;
	chip->contrast = failed ? noise >> 8 : 0x7f;
	/* The datasheet gives no reset value for the ROM or the number of CGRAM codes. */
	select_rom(panel, chip, (noise >> 16) % 12);
	set_segment_pins(panel, chip, 0x10);
	if (failed) {
		chip->is = noise & BIT(0);
		chip->re = noise & BIT(1);
		chip->sd = chip->re && (noise & BIT(2));
		chip->more_lines = noise & BIT(3);
	}
}

static bool is_at_5_volts(const struct sim_panel *panel)
{
	return panel->supply_mv > LOW_VOLTAGE_MAX_MV;
}

static void take_argument(struct sim_panel *panel, struct sim_chip *chip, u8 opcode, u8 byte)
{
	switch (opcode) {
	case SELECT_REGULATOR:
		panel->count.undefined += byte && byte != REGULATOR_ON;
		chip->undriven = is_at_5_volts(panel) && byte != REGULATOR_ON;
		break;
	case SELECT_ROM:
		select_rom(panel, chip, byte);
		break;
	case OLED_CONTRAST:
		chip->contrast = byte;
		break;
	case OLED_SEGMENT_PINS:
		set_segment_pins(panel, chip, byte);
		break;
	case OLED_FADE:
		sim_distort(chip, SIM_FADING, byte & 0x20);
		break;
	}
}

static void take_from_oled_set(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	switch (byte) {
	case LEAVE_OLED_SET:
	case ENTER_OLED_SET:
		chip->sd = byte == ENTER_OLED_SET;
		break;
	case OLED_FADE:
	case OLED_CONTRAST:
	case OLED_CLOCK:
	case OLED_PHASES:
	case OLED_SEGMENT_PINS:
	case OLED_DESELECT_LEVEL:
	case OLED_GPIO:
		chip->us2066.opcode = byte;
		break;
	default:
		panel->count.undefined++;
	}
}

static void take_from_extended_set(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	if (byte & 0x80)
		sim_distort(chip, SIM_SCROLLED, byte & 0x3f);
	else if (byte == SELECT_REGULATOR || byte == SELECT_ROM)
		chip->us2066.opcode = byte;
	else if (byte == LEAVE_OLED_SET || byte == ENTER_OLED_SET)
		chip->sd = byte == ENTER_OLED_SET;
	else if (byte & 0x40 || byte < 0x04)
		panel->count.undefined++;
	else if (byte & 0x10)
		panel->count.undefined += chip->is && (byte & 0x0f) != 0x0f;
	else if (byte & 0x08)
		sim_set_extended_function(chip, byte);
	else
		sim_distort(chip, SIM_MIRRORED, (byte & 0x03) != UPRIGHT);
}

static void set_function(struct sim_chip *chip, u8 byte)
{
	chip->two_lines = byte & 0x08;
	chip->re = byte & 0x02;
	if (chip->re) {
		sim_distort(chip, SIM_REVERSED, byte & 0x01);
	} else {
		sim_distort(chip, SIM_DOUBLE_HEIGHT, byte & 0x04);
		chip->is = byte & 0x01;
	}
}

static bool take_instruction(struct sim_panel *panel, struct sim_chip *chip, u8 byte, u64 now)
{
	if (chip->sd) {
		take_from_oled_set(panel, chip, byte);
	} else if ((byte & 0xe0) == 0x20) {
		set_function(chip, byte);
	} else if (chip->re && byte > 0x01) {
		take_from_extended_set(panel, chip, byte);
	} else if (chip->is && ((byte & 0xc0) == 0x40 || (byte & 0xf0) == 0x10)) {
		panel->count.undefined++;
	} else {
		if ((byte & 0xfc) == 0x0c && !chip->us2066.started) {
			chip->us2066.started = true;
			chip->lit_at = now + (is_at_5_volts(panel) ? 200 : 100) * NSEC_PER_MSEC;
		}
		return false;
	}
	return true;
}

static bool take(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now)
{
	u8 opcode = chip->us2066.opcode;

	chip->us2066.opcode = 0;
	/* An OLED instruction's argument is sent with RS low, and any other argument as data. */
	if (opcode && rs != chip->sd) {
		take_argument(panel, chip, opcode, byte);
		return true;
	}
	panel->count.undefined += opcode || (rs && chip->sd);
	return rs ? chip->sd : take_instruction(panel, chip, byte, now);
}

const struct sim_dialect sim_us2066 = { .reset = reset, .take = take };
