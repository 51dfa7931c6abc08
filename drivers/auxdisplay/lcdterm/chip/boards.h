/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_BOARDS_H
#define LCDTERM_BOARDS_H

#include "chip/expanders.h"

/* A controller's own I2C: a control byte says what the bytes after it are. */
#define LCDTERM_CONTROL_DATA	BIT(6)
/* Only one follows, and then another control byte. */
#define LCDTERM_CONTROL_MORE	BIT(7)

#define LCDTERM_BOARD_LAMPS	4

/**
 * struct lcdterm_board - a kind of I2C display
 * @name: what the overlay calls it
 * @compatible: what the device tree calls it
 * @address: where it usually is
 * @expander: the chip that works the panel's lines, or NULL
 * @model: without one, the controller, which speaks I2C itself
 * @lamp: the chip that each of its revisions has for the backlight, if any
 */
struct lcdterm_board {
	const char *name;
	const char *compatible;
	u8 address;
	const struct lcdterm_expander_chip *expander;
	const struct lcdterm_model *model;
	const struct lcdterm_lamp_chip *lamp[LCDTERM_BOARD_LAMPS];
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
