// SPDX-License-Identifier: GPL-2.0
/* The I2C boards that are known by name. */

#include <linux/string.h>

#include "chip/boards.h"

#define AIP31068	"lcdterm,aip31068", 0x3e, .model = &lcdterm_aip31068

const struct lcdterm_board lcdterm_boards[LCDTERM_BOARDS] = {
	[LCDTERM_BOARD_PCF8574] = { "pcf8574", "lcdterm,pcf8574-backpack", 0x27, &lcdterm_pcf8574 },
	[LCDTERM_BOARD_MCP23008] = {
		"mcp23008", "lcdterm,mcp23008-backpack", 0x20, &lcdterm_mcp23008
	},
	[LCDTERM_BOARD_PLATE] = { "plate", "lcdterm,mcp23017-plate", 0x20, &lcdterm_mcp23017 },
	[LCDTERM_BOARD_AIP31068] = { "aip31068", AIP31068 },
	[LCDTERM_BOARD_GROVE] = {
		"grove", AIP31068, .lamp = { &lcdterm_sgm31323, &lcdterm_pca9633_62 }
	},
	[LCDTERM_BOARD_DFROBOT] = {
		"dfrobot", AIP31068,
		.lamp = {
			&lcdterm_dfrobot_rgb, &lcdterm_pca9633_60, &lcdterm_sn3193_three,
			&lcdterm_sgm31323
		}
	},
	[LCDTERM_BOARD_WAVESHARE] = {
		"waveshare", AIP31068, .lamp = { &lcdterm_pca9633_60, &lcdterm_sn3193_one }
	},
	[LCDTERM_BOARD_ST7032] = { "st7032", "sitronix,st7032", 0x3e, .model = &lcdterm_st7032 },
	[LCDTERM_BOARD_US2066] = { "us2066", "wisechip,us2066", 0x3c, .model = &lcdterm_us2066 },
};

const struct lcdterm_board *lcdterm_board_find(const char *name)
{
	const struct lcdterm_board *board;

	for (board = lcdterm_boards; board < lcdterm_boards + LCDTERM_BOARDS; board++)
		if (!strcmp(name, board->name))
			return board;
	return NULL;
}
