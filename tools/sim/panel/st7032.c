// SPDX-License-Identifier: GPL-2.0
/*
 * Models the ST7032's second instruction table, which its IS bit selects, and the booster and
 * voltage follower that it controls. The glass stays blank until those supply it and have had
 * time to settle.
 */

#include <linux/minmax.h>
#include <linux/time64.h>

#include "panel/dialect.h"

#define BOOSTER_MAX_MV	3500
#define SETTLE_NS	(200 * NSEC_PER_MSEC)

/* The follower's gain in hundredths, indexed by the bits Rab2 to Rab0. */
static const u16 gains[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
/*
 * The clock in per cent of nominal, indexed by the bits F2 to F0 and derived from the
 * datasheet's frame rates. A driver may not rely on the faster settings, so they count as 100.
 */
static const u8 clock_percent[] = { 62, 69, 77, 86, 100, 100, 100, 100 };

/* Work out the drive voltage V0 by the datasheet's formula, and when the glass will light. */
static void update_supply(struct sim_panel *panel, struct sim_chip *chip, u64 now)
{
	struct sim_st7032 *st = &chip->st7032;
	u32 vdd = panel->supply_mv, vout = st->booster ? 2 * vdd : vdd;
	bool supplied = st->follower && (st->booster || vdd > BOOSTER_MAX_MV);

	chip->v0_mv = st->follower ? min(gains[st->ratio] * (chip->contrast + 36) * vdd / 10000,
					 vout) : 0;
	if (supplied && chip->undriven)
		chip->lit_at = now + SETTLE_NS;
	else if (!supplied)
		chip->lit_at = 0;
	chip->undriven = !supplied;
}

static void reset(struct sim_panel *panel, struct sim_chip *chip, u32 noise, bool failed)
{
	chip->tall_font = false;
	chip->undriven = true;
	chip->contrast = failed ? noise & 0x3f : 32;
	chip->st7032.ratio = 2;
	chip->is = failed && (noise & BIT(6));
}

static void set_function(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	chip->eight_bit = byte & 0x10;
	chip->two_lines = byte & 0x08;
	sim_distort(chip, SIM_DOUBLE_HEIGHT, byte & 0x04);
	chip->is = byte & 0x01;
	/* The datasheet forbids double height with two lines, and reserves bit 1 for tests. */
	panel->count.undefined += (byte & 0x0c) == 0x0c || (byte & 0x02);
}

static bool take_from_table_1(struct sim_panel *panel, struct sim_chip *chip, u8 byte, u64 now)
{
	struct sim_st7032 *st = &chip->st7032;

	switch (byte >> 4) {
	case 0x1:
		chip->quarter_bias = byte & 0x08;
		chip->clock_percent = clock_percent[byte & 0x07];
		break;
	case 0x4:
		chip->in_icons = true;
		break;
	case 0x5:
		st->booster = byte & 0x04;
		chip->contrast = (byte & 0x03) << 4 | (chip->contrast & 0x0f);
		if (st->booster && panel->supply_mv > BOOSTER_MAX_MV)
			sim_violation(panel, SIM_OVERDRIVE);
		break;
	case 0x6:
		st->follower = byte & 0x08;
		st->ratio = byte & 0x07;
		break;
	case 0x7:
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
		break;
	default:
		return false;
	}
	update_supply(panel, chip, now);
	return true;
}

static bool take(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now)
{
	if (rs)
		return false;
	if ((byte & 0xe0) == 0x20) {
		set_function(panel, chip, byte);
		return true;
	}
	if ((byte & 0xfc) == 0x0c && now < chip->lit_at)
		sim_violation(panel, SIM_UNSETTLED);
	return chip->is && take_from_table_1(panel, chip, byte, now);
}

const struct sim_dialect sim_st7032 = { .reset = reset, .take = take };
