// SPDX-License-Identifier: GPL-2.0
/* Samsung's KS0073, which drives four rows as four lines once its extended instructions say so. */

#include "chip/instructions.h"

/* This bit of function set, elsewhere the 5x10 font, enables the instructions below. */
#define EXTENDED	BIT(2)

/* If the chip's IE pin is low, the first two act as home and entry mode, which does no harm. */
#define POWER_UP	0x02
#define UPRIGHT		0x06
#define LINE_MODE	0x08
#define FOUR_LINES	BIT(0)
#define NO_DOT_SCROLL	0x80

static void configure(struct lcdterm_sequence *seq, u8 function)
{
	lcdterm_put(seq, function | EXTENDED);
	lcdterm_put(seq, POWER_UP);
	lcdterm_put(seq, UPRIGHT);
	lcdterm_put(seq, LINE_MODE | (seq->ctl->four_line_mode ? FOUR_LINES : 0));
	lcdterm_put(seq, NO_DOT_SCROLL);
	lcdterm_put(seq, function);
}

const struct lcdterm_model lcdterm_ks0073 = {
	.power_up_ms = 40,
	.one_font = true,
	.four_lines = true,
	.translated = true,
	.rom = "ascii",
	.configure = configure,
};
