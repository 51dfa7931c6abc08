// SPDX-License-Identifier: GPL-2.0
/* Sitronix's ST7032, which makes its own contrast voltage and must be told how. */

#include <linux/kernel.h>

#include "chip/instructions.h"

/* With this bit of function set, the instructions below replace the CGRAM address and shifts. */
#define SECOND_TABLE	BIT(0)

#define BIAS_5_183_HZ	0x14
#define POWER		0x50
#define BOOSTER		BIT(2)
#define FOLLOWER_ON	0x68
#define CONTRAST_LOW	0x70
#define CONTRAST_MAX	63

/* The follower's gains of 2 and 1.25 give about the same voltage on either supply. */
#define GAIN_3V3	4
#define GAIN_5V		1

static void put_contrast(struct lcdterm_sequence *seq)
{
	u8 steps = lcdterm_contrast_steps(seq->ctl, CONTRAST_MAX);

	lcdterm_put(seq, CONTRAST_LOW | (steps & 0xf));
	lcdterm_put(seq, POWER | (seq->ctl->five_volts ? 0 : BOOSTER) | steps >> 4);
}

static void set_contrast(struct lcdterm_sequence *seq, u8 function)
{
	lcdterm_put(seq, function | SECOND_TABLE);
	put_contrast(seq);
	lcdterm_put(seq, function);
}

static void configure(struct lcdterm_sequence *seq, u8 function)
{
	lcdterm_put(seq, function | SECOND_TABLE);
	lcdterm_put(seq, BIAS_5_183_HZ);
	put_contrast(seq);
	lcdterm_put(seq, FOLLOWER_ON | (seq->ctl->five_volts ? GAIN_5V : GAIN_3V3));
	lcdterm_put(seq, function);
}

const struct lcdterm_model lcdterm_st7032 = {
	.power_up_ms = 40,
	.settle_ms = 200,
	/* 28.6 us, at its slowest clock. */
	.byte_hundredths = 544,
	.one_font = true,
	.eight_glyph_codes = true,
	.translated = true,
	.two_supplies = true,
	.rom = "st7032",
	/* This gives 4.7 V, which the makers of modules ask for. */
	.contrast = 55,
	.configure = configure,
	.set_contrast = set_contrast,
};
