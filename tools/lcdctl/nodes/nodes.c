// SPDX-License-Identifier: GPL-2.0
/* Decides which of the files that a program opens need a stand-in. */

#include <errno.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "nodes/nodes.h"

void nodes_init(struct nodes *nodes, const struct schematic *schematic)
{
	*nodes = (struct nodes) { };
	panel_init(&nodes->panel, schematic);
	board_init(&nodes->board, &nodes->panel);
}

static bool is_numbered(const char *path, const char *stem, unsigned int *number)
{
	return starts_with(path, stem) && sscanf(path + strlen(stem), "%u", number) == 1 &&
	       !strcmp(path, format("%s%u", stem, *number).text);
}

static bool has_wire_on(const struct schematic *schematic, int chip)
{
	unsigned int wire;

	for (wire = 0; wire < WIRES; wire++)
		if (schematic->pin[wire].wired && schematic->pin[wire].chip == chip)
			return true;
	return false;
}

/*
 * Returns whether to stand in for a bus or a chip that the panel is not on. That only serves to
 * explain a blank panel, so it ends once the panel has had data.
 */
static bool is_of_interest(struct nodes *nodes, const struct standin_file *file, const char *path)
{
	if (file->real == -ENOENT)
		nodes->traces.missing = format("%s", path);
	return file->real >= 0 && !nodes->panel.has_data;
}

/* This is what &standin_owner.open does. */
void nodes_open(struct nodes *nodes, struct standin_file *file, const char *path)
{
	const struct schematic *schematic = &nodes->panel.schematic;
	unsigned int number;

	/* The simulation's nodes are empty files. On its bus, no other chip answers. */
	if (nodes->simulated && file->real >= 0) {
		close(file->real);
		file->real = -EREMOTEIO;
	}
	if (is_numbered(path, "/dev/i2c-", &number)) {
		if ((schematic->board && number == schematic->bus) ||
		    is_of_interest(nodes, file, path))
			i2c_dev_open(nodes, file, number);
	} else if (is_numbered(path, "/dev/gpiochip", &number)) {
		if (has_wire_on(schematic, number) || (nodes->simulated && !number) ||
		    is_of_interest(nodes, file, path))
			gpiochip_open(nodes, file, number);
	} else if (!strcmp(path, HEADER_NODE)) {
		header_open(nodes, file);
	} else if (!starts_with(path, "/dev/i2c-") && !starts_with(path, "/dev/gpiochip")) {
		nodes->traces.bypass = format("%s", path);
	}
}

void note_output(struct traces *traces, int chip, unsigned int offset)
{
	unsigned int i;

	for (i = 0; i < traces->outputs; i++)
		if (traces->output[i].chip == chip && traces->output[i].offset == offset)
			return;
	if (traces->outputs < MAX_OUTPUTS)
		traces->output[traces->outputs++] = (struct pin) { true, false, chip, offset };
}

/* Returns the result, or a negative errno. If the real file is not open, that is why. */
int real_ioctl(const struct standin_file *file, unsigned int command, void *argument)
{
	int result;

	if (file->real < 0)
		return file->real;
	result = ioctl(file->real, command, argument);
	return result < 0 ? -errno : result;
}
