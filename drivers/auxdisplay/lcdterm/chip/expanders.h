/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_EXPANDERS_H
#define LCDTERM_EXPANDERS_H

#include <linux/time64.h>

#include "chip/instructions.h"
#include "chip/lamps.h"
#include "chip/layout.h"

/* Either MCP230xx has this register, once it is set up. Zero restores its usual map. */
#define LCDTERM_IOCON		0x05
/* Written there, this reads back as the &lcdterm_expander_chip.iocon of the chip, in any state. */
#define LCDTERM_IOCON_PROBE	0xa0

/* What the slowest controller takes for the read that a PCF8574's pins are at power-on. */
#define LCDTERM_STRAY_READ_NS	(LCDTERM_BYTE_HUNDREDTHS * (NSEC_PER_SEC / LCDTERM_MIN_HZ / 100))

/* The bits of &lcdterm_expander_chip.keys. */
enum lcdterm_key {
	LCDTERM_KEY_SELECT,
	LCDTERM_KEY_RIGHT,
	LCDTERM_KEY_DOWN,
	LCDTERM_KEY_UP,
	LCDTERM_KEY_LEFT,
	LCDTERM_KEYS
};

/**
 * struct lcdterm_port - where a panel's lines are on the expander, as bit masks
 * @rs: register select
 * @enable: each controller's enable
 * @data: DB4 to DB7
 * @light: the backlight, or its blue part; or 0
 * @light_low: it is lit while its pin is low
 *
 * Every other pin, R/W among them, stays low.
 */
struct lcdterm_port {
	u8 rs;
	u8 enable[LCDTERM_MAX_CHIPS];
	u8 data[4];
	u8 light;
	bool light_low;
};

/**
 * struct lcdterm_expander_chip - an I/O expander, as a board uses it
 * @name: its part number
 * @port: the usual wiring
 * @latch: the register that takes a stream of levels; 0 if it has no registers
 * @iocon: what LCDTERM_IOCON holds for as long as it stays set up
 * @set_up: leads from any state to that one, and changes no pin
 * @drive: then makes outputs of the pins
 * @tint: the register for the red and green lights, or 0
 * @red: the pin there that lights red while it is low
 * @green: likewise
 * @keys: the register with a bit set for each button that is down, or 0
 */
struct lcdterm_expander_chip {
	const char *name;
	struct lcdterm_port port;
	u8 latch;
	u8 iocon;
	struct lcdterm_writes set_up;
	struct lcdterm_writes drive;
	u8 tint;
	u8 red;
	u8 green;
	u8 keys;
};

extern const struct lcdterm_expander_chip lcdterm_pcf8574, lcdterm_mcp23008, lcdterm_mcp23017;

u8 lcdterm_port_data(const struct lcdterm_port *port, u8 nibble);
u8 lcdterm_port_enables(const struct lcdterm_port *port, u8 chips);

#endif
