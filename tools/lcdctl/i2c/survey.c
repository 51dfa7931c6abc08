// SPDX-License-Identifier: GPL-2.0
/*
 * Tells which display boards may be on an I2C bus. It writes no data unless the caller allows that.
 * A write would switch a PCF8574's relays, and a read can hang a Grove module until its power is
 * cut. So the expanders are only read, and the controllers are only addressed.
 */

#include <errno.h>

#include "common/common.h"
#include "i2c/light.h"
#include "i2c/survey.h"

#define BOARD(id)	(&lcdterm_boards[LCDTERM_BOARD_##id])

/* A PCF8574 or an MCP230xx has one of eight addresses from 0x20, and a PCF8574A from 0x38. */
#define LOW_RANGE	0x20
#define HIGH_RANGE	0x38

/*
 * An MCP23008 has this many registers, and each read moves it on to the next. An MCP23017 has twice
 * as many.
 */
#define REGISTERS	11

static void add(struct sighting *sighting, const char *what, const struct lcdterm_board *board)
{
	if (!sighting->what)
		sighting->what = what;
	if (board)
		sighting->board[sighting->count++] = board;
}

/* Add the boards whose backlight answers. */
void survey_lights(const struct adapter *adapter, struct sighting *sighting, bool may_write)
{
	const struct lcdterm_board *board;

	for (board = lcdterm_boards; board < lcdterm_boards + LCDTERM_BOARDS; board++)
		if (!board->expander && light_search(adapter, board, may_write))
			add(sighting, "an AiP31068, with a chip for its backlight", board);
}

static int look_at_controller(const struct adapter *adapter, struct sighting *sighting,
			      bool may_write)
{
	/* A controller takes this for a control byte, and a PCF8574A has it at power-on. */
	int error = adapter_probe(adapter, sighting->address, 0xff, may_write);

	if (error)
		return error;
	if (sighting->address != BOARD(AIP31068)->address) {
		add(sighting, "a US2066, a graphic OLED or a PCF8574A", BOARD(US2066));
	} else {
		survey_lights(adapter, sighting, may_write);
		if (sighting->count)
			return 0;
		/* The AiP31068 is tried first, because it also shows an ST7032's pattern. */
		add(sighting, "an AiP31068, an ST7032 or a PCF8574A", BOARD(AIP31068));
		add(sighting, NULL, BOARD(ST7032));
	}
	add(sighting, NULL, BOARD(PCF8574));
	return 0;
}

static int look_at_expander(const struct adapter *adapter, struct sighting *sighting)
{
	unsigned int i, changes = 0, breaks = 0;
	int byte[2 * REGISTERS];

	for (i = 0; i < ARRAY_SIZE(byte); i++) {
		byte[i] = adapter_read(adapter, sighting->address);
		if (byte[i] < 0)
			return byte[i];
		changes += byte[i] != byte[0];
		breaks += i >= REGISTERS && byte[i] != byte[i - REGISTERS];
	}

	if (!changes)
		add(sighting, "a PCF8574, as on a backpack or a relay board", BOARD(PCF8574));
	else if (sighting->address >= HIGH_RANGE)
		add(sighting, "another kind of chip", NULL);
	/* One register may differ between the rounds: it reads the pins, which may float. */
	else if (breaks <= 1)
		add(sighting, "an MCP23008", BOARD(MCP23008));
	else
		add(sighting, "an MCP23017", BOARD(PLATE));
	return 0;
}

/* In the result, "what" is NULL if no chip answers. */
struct sighting survey_address(const struct adapter *adapter, u8 address, bool may_write)
{
	struct sighting sighting = { address };
	bool controller = address >= FIRST_CONTROLLER && address <= LAST_CONTROLLER;
	int error = controller ? look_at_controller(adapter, &sighting, may_write) :
				 look_at_expander(adapter, &sighting);

	if (error == -EBUSY)
		add(&sighting, "in use by a driver, and left alone", NULL);
	return sighting;
}

struct survey survey_bus(const struct adapter *adapter, bool may_write)
{
	struct survey survey = { };
	struct sighting sighting;
	unsigned int i;

	for (i = 0; i < SURVEY_ADDRESSES; i++) {
		sighting = survey_address(adapter, (i < 8 ? LOW_RANGE : HIGH_RANGE) + i % 8,
					  may_write);
		if (sighting.what)
			survey.sighting[survey.count++] = sighting;
	}
	return survey;
}

/*
 * Returns the board of the MCP230xx at @address, or else that of the PCF8574. This writes to the
 * chip. An MCP230xx that other software has set to stay at one register reads like a PCF8574, so
 * only a write can tell the two apart.
 */
const struct lcdterm_board *survey_expander(const struct adapter *adapter, u8 address)
{
	int iocon;

	if (adapter_set(adapter, address, LCDTERM_IOCON, LCDTERM_IOCON_PROBE))
		return BOARD(PCF8574);
	iocon = adapter_get(adapter, address, LCDTERM_IOCON);
	if (iocon != lcdterm_mcp23008.iocon && iocon != lcdterm_mcp23017.iocon)
		return BOARD(PCF8574);
	adapter_set(adapter, address, LCDTERM_IOCON, 0);
	return iocon == lcdterm_mcp23008.iocon ? BOARD(MCP23008) : BOARD(PLATE);
}

/* Returns the overlay parameters for this board at this address. */
struct string survey_parameters(const struct lcdterm_board *board, u8 address)
{
	if (address == board->address)
		return format("board=%s", board->name);
	return format("board=%s,addr=0x%02x", board->name, address);
}
