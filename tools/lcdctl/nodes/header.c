// SPDX-License-Identifier: GPL-2.0
/*
 * The node that our RPi.GPIO asks which lines of the Pi's header are the panel's. Reading it gives
 * the number of the header's GPIO chip, and then those lines, as decimal numbers. Each byte that is
 * written to it is a line that the program makes an output. In a simulation every line counts as
 * the panel's, so that none goes to the installed library.
 */

#include "nodes/nodes.h"

struct header {
	struct nodes *nodes;
	int chip;
};

/* A panel on GPIO lines is on the header. Otherwise go by the Pi's names for the header's chip. */
static int find_chip(const struct schematic *schematic)
{
	static const char * const compatibles[] = {
		"raspberrypi,rp1-gpio", "brcm,bcm2711-gpio", "brcm,bcm2835-gpio",
	};
	unsigned int i, j;
	int number = 0;
	glob_t chips;

	for (i = 0; i < WIRES; i++)
		if (schematic->pin[i].wired && schematic->pin[i].chip != ON_EXPANDER)
			return schematic->pin[i].chip;

	chips = find_paths("/sys/bus/gpio/devices/gpiochip*");
	for (i = 0; i < chips.gl_pathc; i++)
		for (j = 0; j < ARRAY_SIZE(compatibles); j++)
			if (!strcmp(read_text(chips.gl_pathv[i], "of_node/compatible").text,
				    compatibles[j]))
				sscanf(basename(chips.gl_pathv[i]), "gpiochip%d", &number);
	globfree(&chips);
	return number;
}

static int header_read(struct standin_file *file, u8 *data, size_t len)
{
	const struct header *header = file->state;
	const struct nodes *nodes = header->nodes;
	struct string text = format("%d", header->chip);
	unsigned int line;

	for (line = 0; line < USUAL_LINES; line++)
		if (nodes->simulated ||
		    schematic_wire_at(&nodes->panel.schematic, header->chip, line) >= 0)
			text = format("%s %u", text.text, line);
	len = min(len, strlen(text.text));
	memcpy(data, text.text, len);
	return len;
}

static int header_write(struct standin_file *file, u8 *data, size_t len)
{
	struct header *header = file->state;
	size_t i;

	for (i = 0; i < len; i++)
		note_output(&header->nodes->traces, header->chip, data[i]);
	return len;
}

static const struct standin_ops header_ops = {
	.read = header_read,
	.write = header_write,
};

void header_open(struct nodes *nodes, struct standin_file *file)
{
	struct header *header = standin_accept(file, &header_ops, sizeof(*header));

	*header = (struct header) { nodes, find_chip(&nodes->panel.schematic) };
	nodes->traces.has_rpi_gpio = true;
}
