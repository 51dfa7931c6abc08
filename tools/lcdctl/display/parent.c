// SPDX-License-Identifier: GPL-2.0
/* Reads a device's name, bus and device-tree node. Each function takes its folder in sysfs. */

#include <endian.h>

#include "display/parent.h"

/* Returns the board that goes with an I2C device's name, or NULL. */
const struct lcdterm_board *board_of(const char *device)
{
	struct string name = read_text(device, "name");
	const struct lcdterm_board *board;

	if (!strcmp(name.text, "lcdterm") || starts_with(name.text, "lcdterm-"))
		return &lcdterm_boards[LCDTERM_BOARD_PCF8574];
	for (board = lcdterm_boards; board < lcdterm_boards + LCDTERM_BOARDS; board++)
		if (!strcmp(name.text, strchr(board->compatible, ',') + 1))
			return board;
	return NULL;
}

/*
 * Returns the panel that one of the device's compatible strings names, or NULL. A modalias has a
 * "C" before each of them. Unlike of_node, ACPI provides it too.
 */
const struct lcdterm_panel *panel_of(const char *device)
{
	const struct lcdterm_panel *panel = NULL;
	char alias[1024] = "", *rest = alias;

	read_bytes(device, "modalias", alias, sizeof(alias) - 1);
	while (rest && !panel)
		panel = lcdterm_panel_find(strsep(&rest, "C\n"));
	return panel;
}

bool is_on_i2c(const char *device, unsigned int *number, unsigned int *address)
{
	return !strcmp(link_name(device, "subsystem").text, "i2c") &&
	       sscanf(link_name(device, ".").text, "%u-%x", number, address) == 2;
}

/* Returns how many cells the property has. */
unsigned int read_cells(const char *owner, const char *property, u32 *cell, size_t room)
{
	ssize_t len = read_bytes(owner, format("of_node/%s", property).text, cell,
				 room * sizeof(*cell));
	unsigned int i, count = max(len, 0) / sizeof(*cell);

	for (i = 0; i < count; i++)
		cell[i] = be32toh(cell[i]);
	return count;
}

/* Returns the device among those of @pattern whose node has this phandle, or "". */
struct string find_provider(const char *pattern, u32 phandle)
{
	glob_t paths = find_paths(pattern);
	struct string provider = { };
	size_t i;
	u32 cell;

	for (i = 0; i < paths.gl_pathc; i++)
		if (read_cells(paths.gl_pathv[i], "phandle", &cell, 1) && cell == phandle)
			provider = format("%s", paths.gl_pathv[i]);
	globfree(&paths);
	return provider;
}
