// SPDX-License-Identifier: GPL-2.0
/* Implements gpiochip.h with libgpiod 1.6. Closing the chip releases its lines. */

#include <gpiod.h>
#include <stdlib.h>

#include "gpio/gpiochip.h"

struct chip {
	struct gpiod_chip *gpiod;
	struct gpiod_line_bulk claimed;
};

struct chip *chip_open(const char *path)
{
	struct chip *chip = calloc(1, sizeof(*chip));

	if (!chip)
		return NULL;
	chip->gpiod = gpiod_chip_open(path);
	if (chip->gpiod)
		return chip;
	free(chip);
	return NULL;
}

void chip_close(struct chip *chip)
{
	gpiod_chip_close(chip->gpiod);
	free(chip);
}

struct string chip_label(struct chip *chip)
{
	return format("%s", gpiod_chip_label(chip->gpiod));
}

unsigned int chip_lines(struct chip *chip)
{
	return gpiod_chip_num_lines(chip->gpiod);
}

struct string chip_holder(struct chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip->gpiod, offset);

	if (!line || !gpiod_line_is_used(line))
		return (struct string) { };
	return format("%s", gpiod_line_consumer(line) ?: "the kernel");
}

int chip_claim(struct chip *chip, unsigned int *offsets, unsigned int count)
{
	static const int low[MAX_CLAIM];

	if (gpiod_chip_get_lines(chip->gpiod, offsets, count, &chip->claimed))
		return -1;
	return gpiod_line_request_bulk_output(&chip->claimed, CONSUMER, low);
}

int chip_set(struct chip *chip, unsigned int levels)
{
	int i, value[MAX_CLAIM];

	for (i = 0; i < MAX_CLAIM; i++)
		value[i] = levels >> i & 1;
	return gpiod_line_set_value_bulk(&chip->claimed, value);
}
