// SPDX-License-Identifier: GPL-2.0
/* The I/O expanders that boards put between the I2C bus and a panel. */

#include <linux/kernel.h>

#include "chip/expanders.h"

/* An MCP23008's registers. An MCP23017 with BANK set has them for port A, and again for B. */
#define IODIR		0x00
#define IPOL		0x01
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_B		0x10
/* Where IOCON is without BANK. LCDTERM_IOCON then only enables interrupts. */
#define PAIRED_IOCON	0x0a

#define BANK		BIT(7)
/* The register pointer stays put. Without BANK it would go to and fro between the ports. */
#define SEQOP		BIT(5)

#define BUTTONS		(BIT(LCDTERM_KEYS) - 1)
#define RED		BIT(6)
#define GREEN		BIT(7)

const struct lcdterm_expander_chip lcdterm_pcf8574 = {
	.name = "PCF8574",
	.port = { BIT(0), { BIT(2) }, { BIT(4), BIT(5), BIT(6), BIT(7) }, BIT(3) },
};

const struct lcdterm_expander_chip lcdterm_mcp23008 = {
	.name = "MCP23008",
	.port = { BIT(1), { BIT(2) }, { BIT(3), BIT(4), BIT(5), BIT(6) }, BIT(7) },
	.latch = OLAT,
	.iocon = SEQOP,
	.set_up = { 1, { { LCDTERM_IOCON, SEQOP } } },
	.drive = { 1, { { IODIR, 0 } } },
};

/* The buttons are inverted, so that a chip that has lost power reads as none being down. */
const struct lcdterm_expander_chip lcdterm_mcp23017 = {
	.name = "MCP23017",
	.port = { BIT(7), { BIT(5) }, { BIT(4), BIT(3), BIT(2), BIT(1) }, BIT(0), true },
	.latch = PORT_B + OLAT,
	.iocon = BANK | SEQOP,
	.set_up = { 4, { { LCDTERM_IOCON, 0 }, { PAIRED_IOCON, BANK | SEQOP },
			 { GPPU, BUTTONS }, { IPOL, BUTTONS } } },
	.drive = { 2, { { IODIR, 0xff - RED - GREEN }, { PORT_B + IODIR, 0 } } },
	.tint = OLAT,
	.red = RED,
	.green = GREEN,
	.keys = GPIO,
};

static u8 pins_of(const u8 *pin, unsigned int count, u8 bits)
{
	u8 pins = 0;

	while (count--)
		pins |= bits & BIT(count) ? pin[count] : 0;
	return pins;
}

/* The pins that are high for the low half of @nibble. */
u8 lcdterm_port_data(const struct lcdterm_port *port, u8 nibble)
{
	return pins_of(port->data, ARRAY_SIZE(port->data), nibble);
}

u8 lcdterm_port_enables(const struct lcdterm_port *port, u8 chips)
{
	return pins_of(port->enable, ARRAY_SIZE(port->enable), chips);
}
