/* SPDX-License-Identifier: GPL-2.0 */
/* The chips of a virtual panel's I2C board. Each takes or fills whole messages, and never fails. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "virtual/panel.h"

#define EXPANDER_PORTS		2
#define EXPANDER_REGISTERS	11
#define LIGHT_REGISTERS		64

/* A PCF8574, an MCP23008 or an MCP23017. */
struct expander {
	/* By port, A first, and then by address as on an MCP23008. A PCF8574 has only a latch. */
	u8 reg[EXPANDER_PORTS][EXPANDER_REGISTERS];
	u8 pointer;
};

/* A backlight's LED driver. */
struct light_chip {
	u8 reg[LIGHT_REGISTERS];
	u8 pointer;
};

/**
 * struct board - a panel's I2C board
 * @panel: the panel
 * @expander: its expander, if it has one
 * @reads_data: otherwise, the last control byte has chosen data and not the status
 * @light: its backlight chip, if it has one
 * @buttons: returns a bit for each of a plate's buttons that is down, from A0
 * @context: the argument of @buttons
 */
struct board {
	struct panel *panel;
	struct expander expander;
	bool reads_data;
	struct light_chip light;
	u8 (*buttons)(void *context);
	void *context;
};

void board_init(struct board *board, struct panel *panel);
bool board_has(const struct board *board, unsigned int bus, unsigned int address);
void board_transfer(struct board *board, unsigned int address, bool reads, u8 *byte, size_t len);

/* These serve board_transfer(). */
void expander_init(struct board *board);
void expander_transfer(struct board *board, bool reads, u8 *byte, size_t len);
void light_chip_init(struct board *board);
void light_chip_transfer(struct board *board, bool reads, u8 *byte, size_t len);

#endif
