// SPDX-License-Identifier: GPL-2.0
/*
 * The table of I2C boards, by the names that the overlay's board= parameter takes. The driver and
 * lcdctl both read it, so they cannot disagree about a board. Its lights are in light/models.c.
 */

#include <linux/string.h>

#include "board/boards.h"

#define AIP31068	"lcdterm,aip31068", 0x3e, .model = &lcdterm_aip31068

const struct lcdterm_board lcdterm_boards[LCDTERM_BOARDS] = {
	[LCDTERM_BOARD_PCF8574] = { "pcf8574", "lcdterm,pcf8574-backpack", 0x27, &lcdterm_pcf8574 },
	[LCDTERM_BOARD_MCP23008] = {
		"mcp23008", "lcdterm,mcp23008-backpack", 0x20, &lcdterm_mcp23008
	},
	[LCDTERM_BOARD_PLATE] = {
		"plate", "lcdterm,mcp23017-plate", 0x20, &lcdterm_mcp23017,
		.fixed_wiring = true, .has_keys = true
	},
	[LCDTERM_BOARD_AIP31068] = { "aip31068", AIP31068 },
	[LCDTERM_BOARD_GROVE] = { "grove", AIP31068 },
	[LCDTERM_BOARD_DFROBOT] = { "dfrobot", AIP31068 },
	[LCDTERM_BOARD_WAVESHARE] = { "waveshare", AIP31068 },
	[LCDTERM_BOARD_ST7032] = { "st7032", "sitronix,st7032", 0x3e, .model = &lcdterm_st7032 },
	[LCDTERM_BOARD_US2066] = { "us2066", "wisechip,us2066", 0x3c, .model = &lcdterm_us2066 },
};

/* Returns NULL if no board has this name. */
const struct lcdterm_board *lcdterm_board_find(const char *name)
{
	const struct lcdterm_board *board;

	for (board = lcdterm_boards; board < lcdterm_boards + LCDTERM_BOARDS; board++)
		if (!strcmp(name, board->name))
			return board;
	return NULL;
}
