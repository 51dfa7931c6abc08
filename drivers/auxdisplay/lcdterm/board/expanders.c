// SPDX-License-Identifier: GPL-2.0
/*
 * The table of I/O expanders, and the register writes that each needs. Nothing here touches a
 * bus, so the driver and lcdctl can both use it.
 */

#include <linux/kernel.h>

#include "board/expanders.h"

/* An MCP23008's registers. An MCP23017 with BANK set has them for port A, and again for B. */
#define IODIR		0x00
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_B		0x10
/* Where IOCON is while BANK is clear. LCDTERM_IOCON is then only an interrupt enable register. */
#define PAIRED_IOCON	0x0a

#define BANK		BIT(7)
/* This stops the register pointer. Without BANK it would alternate between the two ports. */
#define SEQOP		BIT(5)

/* The inputs of the plate, A0 to A4. */
#define PLATE_INPUTS	0x1f

const struct lcdterm_expander_chip lcdterm_pcf8574 = {
	.name = "PCF8574",
	.port = { BIT(0), { BIT(2) }, { BIT(4), BIT(5), BIT(6), BIT(7) } },
};

const struct lcdterm_expander_chip lcdterm_mcp23008 = {
	.name = "MCP23008",
	.port = { BIT(1), { BIT(2) }, { BIT(3), BIT(4), BIT(5), BIT(6) } },
	.has_registers = true,
	.latch = OLAT,
	.iocon = SEQOP,
	.set_up = { 1, { { LCDTERM_IOCON, SEQOP } } },
};

/*
 * The panel is on port B. B0 sinks an LED's current, so it rests high. The inputs are inverted,
 * so that a chip that has lost power and reads as zero seems to have none pulled low.
 */
const struct lcdterm_expander_chip lcdterm_mcp23017 = {
	.name = "MCP23017",
	.port = { BIT(7), { BIT(5) }, { BIT(4), BIT(3), BIT(2), BIT(1) } },
	.spare = { LCDTERM_PANEL_PIN(0), LCDTERM_PANEL_PIN(0) },
	.has_registers = true,
	.has_two_ports = true,
	.latch = PORT_B + OLAT,
	.iocon = BANK | SEQOP,
	.set_up = { 4, { { LCDTERM_IOCON, 0 }, { PAIRED_IOCON, BANK | SEQOP },
			 { GPPU, PLATE_INPUTS }, { LCDTERM_IPOL, PLATE_INPUTS } } },
	.inputs = GPIO,
};

static u8 pins_of(const u8 *pin, unsigned int count, u8 bits)
{
	u8 pins = 0;

	while (count--)
		pins |= bits & BIT(count) ? pin[count] : 0;
	return pins;
}

/* The pins that must be high to send the low four bits of @nibble. */
u8 lcdterm_port_data(const struct lcdterm_port *port, u8 nibble)
{
	return pins_of(port->data, ARRAY_SIZE(port->data), nibble);
}

/* The enable pins of the controllers in the bit mask @chips. */
u8 lcdterm_port_enables(const struct lcdterm_port *port, u8 chips)
{
	return pins_of(port->enable, ARRAY_SIZE(port->enable), chips);
}

/* Give the outputs of @change their levels, and leave the other pins as they are. */
void lcdterm_spare_pins_set(struct lcdterm_spare_pins *spare, struct lcdterm_spare_pins change)
{
	spare->outputs |= change.outputs;
	spare->high = (spare->high & ~change.outputs) | change.high;
}

/* The writes that set the levels of the other port; none if the chip has no other. */
struct lcdterm_registers lcdterm_expander_other_port(const struct lcdterm_expander_chip *chip,
						     struct lcdterm_spare_pins spare)
{
	struct lcdterm_registers writes = { };

	if (chip->has_two_ports)
		lcdterm_registers_add(&writes, OLAT, spare.high >> 8);
	return writes;
}

/* The writes that turn pins into outputs. Send them once every level has been set. */
struct lcdterm_registers lcdterm_expander_directions(const struct lcdterm_expander_chip *chip,
						     struct lcdterm_spare_pins spare)
{
	struct lcdterm_registers writes = { };

	if (chip->has_two_ports) {
		lcdterm_registers_add(&writes, IODIR, ~(spare.outputs >> 8));
		lcdterm_registers_add(&writes, PORT_B + IODIR, 0);
	} else if (chip->has_registers) {
		lcdterm_registers_add(&writes, IODIR, 0);
	}
	return writes;
}
