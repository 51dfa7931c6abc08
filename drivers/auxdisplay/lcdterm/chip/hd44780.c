// SPDX-License-Identifier: GPL-2.0
/* Hitachi's HD44780, and the clones that have the same instructions and differ only in timing. */

#include "chip/instructions.h"

/* This must suit every clone, because most panels do not say which they have. */
const struct lcdterm_model lcdterm_hd44780 = {
	.power_up_ms = 40,
};

const struct lcdterm_model lcdterm_aip31068 = {
	.power_up_ms = 50,
};

const struct lcdterm_model lcdterm_st7066u = {
	.power_up_ms = 40,
	.flag_delay_ns = 80000,
};
