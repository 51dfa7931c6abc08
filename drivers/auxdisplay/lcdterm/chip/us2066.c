// SPDX-License-Identifier: GPL-2.0
/* The set-up and contrast of WiseChip's US2066 OLED controller. The SSD1311 is the same chip. */

#include <linux/kernel.h>

#include "chip/instructions.h"

/* This bit of function set enables the instructions below. */
#define EXTENDED	BIT(1)

#define UPRIGHT		0x06
#define LINE_MODE	0x08
#define FOUR_LINES	BIT(0)
#define NO_DOT_SCROLL	0x80
/* The arguments of these two go as data. */
#define REGULATOR	0x71
#define REGULATOR_ON	0x5c
#define CHARACTERS	0x72
/* The other two ROMs lack part of ASCII. This one equals the ST7032's. */
#define ROM_C_8_GLYPHS	0x08
#define OLED_END	0x78
#define OLED_BEGIN	0x79

/* These go between OLED_BEGIN and OLED_END. The argument of each goes as an instruction. */
#define CONTRAST	0x81
#define CONTRAST_MAX	255
#define SEGMENT_PINS	0xda
#define ALTERNATING	BIT(4)

/* The clock, the phases, the deselect level and VSL, as Newhaven's modules want them. */
static const u8 drive[] = { 0xd5, 0x70, 0xd9, 0xf1, 0xdb, 0x40, 0xdc, 0x00 };

static void put_contrast(struct lcdterm_sequence *seq)
{
	lcdterm_put(seq, CONTRAST);
	lcdterm_put(seq, lcdterm_contrast_steps(seq->ctl, CONTRAST_MAX));
}

static void set_contrast(struct lcdterm_sequence *seq, u8 function)
{
	lcdterm_put(seq, function | EXTENDED);
	lcdterm_put(seq, OLED_BEGIN);
	put_contrast(seq);
	lcdterm_put(seq, OLED_END);
	lcdterm_put(seq, function);
}

static void configure(struct lcdterm_sequence *seq, u8 function)
{
	const struct lcdterm_controller *ctl = seq->ctl;
	unsigned int i;

	/* A sequence that was cut short after OLED_BEGIN would make it ignore function set. */
	lcdterm_put(seq, OLED_END);
	lcdterm_put(seq, function | EXTENDED);
	lcdterm_put(seq, REGULATOR);
	lcdterm_put_data(seq, ctl->five_volts ? REGULATOR_ON : 0);
	lcdterm_put(seq, CHARACTERS);
	lcdterm_put_data(seq, ROM_C_8_GLYPHS);
	lcdterm_put(seq, LINE_MODE | (ctl->four_line_mode ? FOUR_LINES : 0));
	lcdterm_put(seq, UPRIGHT);
	lcdterm_put(seq, NO_DOT_SCROLL);

	lcdterm_put(seq, OLED_BEGIN);
	for (i = 0; i < ARRAY_SIZE(drive); i++)
		lcdterm_put(seq, drive[i]);
	lcdterm_put(seq, SEGMENT_PINS);
	lcdterm_put(seq, ctl->sequential_segments ? 0 : ALTERNATING);
	put_contrast(seq);
	lcdterm_put(seq, OLED_END);

	/* The first only ends the extended mode, in which its low bits mean something else. */
	lcdterm_put(seq, function);
	lcdterm_put(seq, function);
}

const struct lcdterm_model lcdterm_us2066 = {
	.power_up_ms = 40,
	.fade_in_ms = 200,
	/* The datasheet gives no time. It allows 400 kHz, so this is just under a byte of that. */
	.byte_hundredths = 425,
	.one_font = true,
	.four_lines = true,
	.eight_glyph_codes = true,
	.translated = true,
	.two_supplies = true,
	.oled = true,
	.rom = "st7032",
	.contrast = 50,
	.configure = configure,
	.set_contrast = set_contrast,
};
