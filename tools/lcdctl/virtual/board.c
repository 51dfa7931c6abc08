// SPDX-License-Identifier: GPL-2.0
/* Passes each I2C message to the chip of the board that it is for. */

#include "virtual/board.h"

void board_init(struct board *board, struct panel *panel)
{
	*board = (struct board) { panel };
	if (panel->schematic.board && panel->schematic.board->expander)
		expander_init(board);
	if (panel->schematic.light)
		light_chip_init(board);
}

bool board_has(const struct board *board, unsigned int bus, unsigned int address)
{
	const struct schematic *schematic = &board->panel->schematic;

	return schematic->board && bus == schematic->bus &&
	       (address == schematic->address ||
		(schematic->light && address == schematic->light->chip.address));
}

/* To a controller with its own I2C interface, a message is control bytes and what they announce. */
static void write_controller(struct board *board, const u8 *byte, size_t len)
{
	const u8 *end = byte + len;
	bool just_one = true;

	while (byte < end) {
		if (just_one) {
			just_one = *byte & LCDTERM_CONTROL_MORE;
			board->reads_data = *byte++ & LCDTERM_CONTROL_DATA;
		}
		if (byte < end)
			panel_write(board->panel, board->panel->controller, board->reads_data,
				    *byte++);
	}
}

/* @address must be one that board_has(). */
void board_transfer(struct board *board, unsigned int address, bool reads, u8 *byte, size_t len)
{
	const struct schematic *schematic = &board->panel->schematic;

	if (address != schematic->address)
		light_chip_transfer(board, reads, byte, len);
	else if (schematic->board->expander)
		expander_transfer(board, reads, byte, len);
	else if (!reads)
		write_controller(board, byte, len);
	else
		while (len--)
			*byte++ = controller_read(board->panel->controller, board->reads_data);
}
