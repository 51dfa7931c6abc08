/* SPDX-License-Identifier: GPL-2.0 */
/* Says what a virtual panel is, and where each of its wires goes. */
#ifndef LCDCTL_SCHEMATIC_H
#define LCDCTL_SCHEMATIC_H

#include "light/models.h"

/* The pins of a panel's connector. */
enum wire {
	WIRE_DB0,
	WIRE_DB4 = 4,
	WIRE_RS = 8,
	WIRE_RW,
	WIRE_E,
	WIRE_E2,
	WIRE_LIGHT,
	WIRE_RED,
	WIRE_GREEN,
	WIRE_BLUE,
	WIRE_CONTRAST,
	WIRES,
};

/* In place of a GPIO chip's number. */
#define ON_EXPANDER	(-1)

/**
 * struct pin - where a wire goes
 * @wired: it goes anywhere
 * @inverted: a low level there is a high one for the panel, or lights its LED
 * @chip: N for /dev/gpiochipN, or ON_EXPANDER
 * @offset: the chip's line. On an MCP23017, 0 to 7 are port B and 8 to 15 are port A.
 */
struct pin {
	bool wired, inverted;
	int chip;
	unsigned int offset;
};

/**
 * struct schematic - a panel and its wiring
 * @model: its controller
 * @layout: its glass
 * @five_volts: the controller's supply is 5 V
 * @board: its I2C board, or NULL if it is on GPIO lines
 * @bus: the board's bus
 * @address: the board's address
 * @light: the board's backlight, if that has an I2C chip of its own; or NULL
 * @pin: where each wire goes
 */
struct schematic {
	const struct lcdterm_model *model;
	struct lcdterm_layout layout;
	bool five_volts;
	const struct lcdterm_board *board;
	unsigned int bus, address;
	const struct lcdterm_light_model *light;
	struct pin pin[WIRES];
};

static inline bool schematic_is_four_bit(const struct schematic *schematic)
{
	return schematic->pin[WIRE_DB4].wired && !schematic->pin[WIRE_DB0].wired;
}

/* Returns the wire that goes to this line, or -1. */
static inline int schematic_wire_at(const struct schematic *schematic, int chip,
				    unsigned int offset)
{
	int wire;

	for (wire = 0; wire < WIRES; wire++)
		if (schematic->pin[wire].wired && schematic->pin[wire].chip == chip &&
		    schematic->pin[wire].offset == offset)
			return wire;
	return -1;
}

#endif
