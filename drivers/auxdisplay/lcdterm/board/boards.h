/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of I2C board: which chip drives the panel, and at which address. */
#ifndef LCDTERM_BOARDS_H
#define LCDTERM_BOARDS_H

#include "board/expanders.h"

/* To a controller with its own I2C, a control byte says whether the bytes after it are data. */
#define LCDTERM_CONTROL_DATA	BIT(6)
/* With this bit, only one byte follows, and then another control byte. */
#define LCDTERM_CONTROL_MORE	BIT(7)

/**
 * struct lcdterm_board - a kind of I2C display
 * @name: what the overlay calls it
 * @compatible: what the device tree calls it
 * @address: where it usually is
 * @expander: the I/O expander that drives the panel's lines, or NULL if there is none
 * @model: on a board with no expander, the controller, which speaks I2C itself
 * @fixed_wiring: it is sold in one wiring, so the properties for pins do not apply
 * @has_keys: the expander's inputs are buttons
 */
struct lcdterm_board {
	const char *name;
	const char *compatible;
	u8 address;
	const struct lcdterm_expander_chip *expander;
	const struct lcdterm_model *model;
	bool fixed_wiring;
	bool has_keys;
};

enum lcdterm_board_id {
	LCDTERM_BOARD_PCF8574,
	LCDTERM_BOARD_MCP23008,
	LCDTERM_BOARD_PLATE,
	LCDTERM_BOARD_AIP31068,
	LCDTERM_BOARD_GROVE,
	LCDTERM_BOARD_DFROBOT,
	LCDTERM_BOARD_WAVESHARE,
	LCDTERM_BOARD_ST7032,
	LCDTERM_BOARD_US2066,
	LCDTERM_BOARDS
};

extern const struct lcdterm_board lcdterm_boards[LCDTERM_BOARDS];

const struct lcdterm_board *lcdterm_board_find(const char *name);

#endif
