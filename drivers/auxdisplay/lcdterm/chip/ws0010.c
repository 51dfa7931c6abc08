// SPDX-License-Identifier: GPL-2.0
/* Winstar's WS0010 OLED controller, which has a graphic mode and four character ROMs. */

#include "chip/instructions.h"

#define TEXT_MODE_POWER_ON	0x17

static void configure(struct lcdterm_sequence *seq, u8 function)
{
	lcdterm_put(seq, TEXT_MODE_POWER_ON);
}

const struct lcdterm_model lcdterm_ws0010 = {
	.power_up_ms = 500,
	.clear_periods = 1550,
	.clear_ns = 6200000,
	.long_lines = true,
	.zero_sync = true,
	.font_tables = true,
	.oled = true,
	.configure = configure,
};
