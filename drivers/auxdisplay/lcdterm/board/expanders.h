/* SPDX-License-Identifier: GPL-2.0 */
/* The I/O expanders that boards put between the I2C bus and a panel, and their usual wiring. */
#ifndef LCDTERM_EXPANDERS_H
#define LCDTERM_EXPANDERS_H

#include <linux/time64.h>

#include "board/registers.h"
#include "chip/instructions.h"
#include "chip/layout.h"

/* Where IOCON is on either MCP230xx once it is set up. Writing zero restores the usual map. */
#define LCDTERM_IOCON		0x05
/* Written there in any state, this reads back as the chip's &lcdterm_expander_chip.iocon. */
#define LCDTERM_IOCON_PROBE	0xa0
/* Once the chip is set up, each bit of this register inverts one of its inputs. */
#define LCDTERM_IPOL		0x01

/*
 * A PCF8574 powers up with every pin high, which the controller takes for a read. This is how
 * long the slowest controller is busy when that read ends.
 */
#define LCDTERM_STRAY_READ_NS	(LCDTERM_BYTE_HUNDREDTHS * (NSEC_PER_SEC / LCDTERM_MIN_HZ / 100))

/* In a set of pins, the low byte is the panel's port, and the high byte the chip's other port. */
#define LCDTERM_PANEL_PIN(n)	BIT(n)
#define LCDTERM_OTHER_PIN(n)	BIT(8 + (n))

/**
 * struct lcdterm_port - where a panel's lines are on the expander, as bit masks
 * @rs: register select
 * @enable: each controller's enable
 * @data: DB4 to DB7
 *
 * The port's other pins, R/W among them, are spare pins.
 */
struct lcdterm_port {
	u8 rs;
	u8 enable[LCDTERM_MAX_CHIPS];
	u8 data[4];
};

/**
 * struct lcdterm_spare_pins - the pins of an expander that are not the panel's lines
 * @outputs: those that are in use as outputs
 * @high: those of @outputs that are high
 *
 * A spare pin that is not in use is held low on the panel's port, and is an input on the other.
 */
struct lcdterm_spare_pins {
	u16 outputs;
	u16 high;
};

/**
 * struct lcdterm_expander_chip - an I/O expander, as a board uses it
 * @name: its part number
 * @port: the usual wiring
 * @spare: how the spare pins rest until something sets them
 * @has_registers: it is an MCP230xx. A PCF8574 has none, and takes each byte for its pins.
 * @has_two_ports: it has eight more pins besides the panel's port
 * @latch: the register that takes a stream of levels for the panel's port
 * @iocon: what LCDTERM_IOCON holds for as long as the chip stays set up
 * @set_up: the writes that set it up from any state, without changing a pin
 * @inputs: the register with a bit set for each input of the other port that is pulled low
 */
struct lcdterm_expander_chip {
	const char *name;
	struct lcdterm_port port;
	struct lcdterm_spare_pins spare;
	bool has_registers;
	bool has_two_ports;
	u8 latch;
	u8 iocon;
	struct lcdterm_registers set_up;
	u8 inputs;
};

extern const struct lcdterm_expander_chip lcdterm_pcf8574, lcdterm_mcp23008, lcdterm_mcp23017;

u8 lcdterm_port_data(const struct lcdterm_port *port, u8 nibble);
u8 lcdterm_port_enables(const struct lcdterm_port *port, u8 chips);
void lcdterm_spare_pins_set(struct lcdterm_spare_pins *spare, struct lcdterm_spare_pins change);
struct lcdterm_registers lcdterm_expander_other_port(const struct lcdterm_expander_chip *chip,
						     struct lcdterm_spare_pins spare);
struct lcdterm_registers lcdterm_expander_directions(const struct lcdterm_expander_chip *chip,
						     struct lcdterm_spare_pins spare);

#endif
