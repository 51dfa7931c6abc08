// SPDX-License-Identifier: GPL-2.0
/*
 * A virtual PCF8574, MCP23008 or MCP23017, from the datasheets of NXP and Microchip. Pins change
 * after each byte of a message. The interrupt outputs are not modelled, as no board wires them.
 */

#include "virtual/board.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };
enum { PORT_A, PORT_B };

#define BANK		BIT(7)
#define SEQOP		BIT(5)
/* With BANK set, port B's registers start here. */
#define SECOND_BANK	0x10
#define PORT_PINS	8
#define BUTTONS		0x1f

static const struct lcdterm_expander_chip *chip_of(const struct board *board)
{
	return board->panel->schematic.board->expander;
}

/* A schematic has the panel's port first, and on an MCP23017 that is B. */
static int wire_at(const struct board *board, unsigned int port, unsigned int pin)
{
	bool other = chip_of(board)->has_two_ports != (port == PORT_B);

	return schematic_wire_at(&board->panel->schematic, ON_EXPANDER, other * PORT_PINS + pin);
}

static void drive_pins(struct board *board, unsigned int port)
{
	const u8 *reg = board->expander.reg[port];
	unsigned int pin;
	int wire;

	for (pin = 0; pin < PORT_PINS; pin++) {
		wire = wire_at(board, port, pin);
		if (wire >= 0)
			panel_drive(board->panel, wire, reg[IODIR] & BIT(pin) ? FLOATING :
							reg[OLAT] & BIT(pin) ? HIGH : 0);
	}
	panel_settle(board->panel);
}

/* The levels that the pins would have as inputs. Those with nothing on them are @unwired. */
static u8 sense_pins(struct board *board, unsigned int port, u8 unwired)
{
	unsigned int pin;
	u8 levels = 0;
	int wire;

	for (pin = 0; pin < PORT_PINS; pin++) {
		wire = wire_at(board, port, pin);
		if (wire < 0 ? unwired & BIT(pin) : panel_sense(board->panel, wire))
			levels |= BIT(pin);
	}
	if (board->panel->schematic.board->has_keys && port == PORT_A)
		levels = (levels | BUTTONS) & ~board->buttons(board->context);
	return levels;
}

/*
 * An MCP230xx starts as at power-on. A PCF8574 would then have E high, and its first byte would put
 * a controller that is already in 4-bit mode half a byte out. So it starts low, as after any use.
 */
void expander_init(struct board *board)
{
	if (chip_of(board)->has_registers) {
		board->expander.reg[PORT_A][IODIR] = 0xff;
		board->expander.reg[PORT_B][IODIR] = 0xff;
	}
}

/* A PCF8574's pins are only pulled high, so the panel can pull them low. */
static void transfer_pins(struct board *board, bool reads, u8 *byte)
{
	u8 *latch = &board->expander.reg[PORT_A][OLAT];

	if (reads) {
		*byte = *latch & sense_pins(board, PORT_A, 0xff);
	} else {
		*latch = *byte;
		drive_pins(board, PORT_A);
	}
}

/* Whether the two ports' registers alternate. */
static bool is_paired(const struct board *board)
{
	return chip_of(board)->has_two_ports && !(board->expander.reg[PORT_A][IOCON] & BANK);
}

static u8 read_register(struct board *board, unsigned int port, unsigned int index)
{
	const u8 *reg = board->expander.reg[port];
	u8 inputs = reg[IODIR];

	if (index != GPIO && index != INTCAP)
		return reg[index];
	return (reg[OLAT] & ~inputs) | ((sense_pins(board, port, reg[GPPU]) ^ reg[IPOL]) & inputs);
}

static void write_register(struct board *board, unsigned int port, unsigned int index, u8 value)
{
	struct expander *expander = &board->expander;

	if (index == INTF || index == INTCAP)
		return;
	expander->reg[port][index == GPIO ? OLAT : index] = value;
	if (index == IOCON)
		expander->reg[!port][IOCON] = value;
	if (index == IODIR || index >= GPIO)
		drive_pins(board, port);
}

static void step_pointer(struct board *board)
{
	struct expander *expander = &board->expander;
	u8 next = expander->pointer + 1;

	if (expander->reg[PORT_A][IOCON] & SEQOP)
		expander->pointer ^= is_paired(board);
	else if (is_paired(board))
		expander->pointer = next == EXPANDER_PORTS * EXPANDER_REGISTERS ? 0 : next;
	else if (next == EXPANDER_REGISTERS)
		expander->pointer = chip_of(board)->has_two_ports ? SECOND_BANK : 0;
	else
		expander->pointer = next == SECOND_BANK + EXPANDER_REGISTERS ? 0 : next;
}

static void transfer_register(struct board *board, bool reads, u8 *byte)
{
	unsigned int pointer = board->expander.pointer;
	unsigned int port = is_paired(board) ? pointer % EXPANDER_PORTS : pointer / SECOND_BANK;
	unsigned int index = is_paired(board) ? pointer / EXPANDER_PORTS : pointer % SECOND_BANK;
	bool exists = index < EXPANDER_REGISTERS && port <= chip_of(board)->has_two_ports;

	if (reads)
		*byte = exists ? read_register(board, port, index) : 0;
	else if (exists)
		write_register(board, port, index, *byte);
	step_pointer(board);
}

void expander_transfer(struct board *board, bool reads, u8 *byte, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++) {
		if (!chip_of(board)->has_registers)
			transfer_pins(board, reads, &byte[i]);
		else if (!reads && !i)
			board->expander.pointer = byte[i];
		else
			transfer_register(board, reads, &byte[i]);
	}
}
