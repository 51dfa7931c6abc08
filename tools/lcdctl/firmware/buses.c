// SPDX-License-Identifier: GPL-2.0
/*
 * Translates between the two names of an I2C bus. Linux knows a bus by its number, and an overlay
 * knows it by its path or alias in the device tree. Bus 3 is not always the alias i2c3: the
 * i2c-gpio overlay picks a number, and leaves that alias to another bus.
 */

#include <limits.h>

#include "common/common.h"
#include "firmware/board.h"
#include "firmware/buses.h"

#define ADAPTERS	"/sys/bus/i2c/devices/i2c-"

/* Returns the path of a bus's node in the device tree, or "" if it has none. */
static struct string node_of(unsigned int number)
{
	char node[PATH_MAX];

	if (!realpath(format(ADAPTERS "%u/of_node", number).text, node) ||
	    !starts_with(node, DEVICE_TREE "/"))
		return (struct string) { };
	return format("%s", node + strlen(DEVICE_TREE));
}

static struct string aliased(const char *alias)
{
	return read_text(DEVICE_TREE "/aliases", alias);
}

/* No overlay reaches a bus that is not in the device tree, such as that of a USB bridge. */
bool bus_is_out_of_reach(unsigned int number)
{
	return board_is_known() && !*node_of(number).text;
}

/* Returns the parameter that puts the overlay on this bus of a Pi, or "" if none is needed. */
struct string bus_parameter(unsigned int number)
{
	struct string node = node_of(number), alias = format("i2c%u", number);

	if (!board_is_known() || !*node.text)
		return (struct string) { };
	if (strcmp(node.text, aliased(alias.text).text))
		return format("i2c-path=%s", node.text);
	/* Bus 1 is the overlay's default. */
	return number == 1 ? (struct string) { } : format("i2c-path=%s", alias.text);
}

/* Returns the number of the bus with this path or alias, or -1 if it is not running. */
int bus_number(const char *name)
{
	struct string node = *name == '/' ? format("%s", name) : aliased(name);
	glob_t adapters = find_paths(ADAPTERS "[0-9]*");
	int number, found = -1;
	size_t i;

	for (i = 0; i < adapters.gl_pathc && *node.text; i++) {
		number = atoi(adapters.gl_pathv[i] + strlen(ADAPTERS));
		if (!strcmp(node_of(number).text, node.text))
			found = number;
	}
	globfree(&adapters);
	return found;
}
