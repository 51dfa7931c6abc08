// SPDX-License-Identifier: GPL-2.0
/* Implements gpiochip.h with libgpiod 2. Closing the chip releases its lines. */

#include <gpiod.h>
#include <stdlib.h>

#include "gpio/gpiochip.h"

struct chip {
	struct gpiod_chip *gpiod;
	struct gpiod_chip_info *info;
	struct gpiod_line_request *claimed;
};

struct chip *chip_open(const char *path)
{
	struct chip *chip = calloc(1, sizeof(*chip));

	if (!chip)
		return NULL;
	chip->gpiod = gpiod_chip_open(path);
	chip->info = chip->gpiod ? gpiod_chip_get_info(chip->gpiod) : NULL;
	if (chip->info)
		return chip;
	chip_close(chip);
	return NULL;
}

void chip_close(struct chip *chip)
{
	gpiod_line_request_release(chip->claimed);
	gpiod_chip_info_free(chip->info);
	gpiod_chip_close(chip->gpiod);
	free(chip);
}

struct string chip_label(struct chip *chip)
{
	return format("%s", gpiod_chip_info_get_label(chip->info));
}

unsigned int chip_lines(struct chip *chip)
{
	return gpiod_chip_info_get_num_lines(chip->info);
}

struct string chip_holder(struct chip *chip, unsigned int offset)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip->gpiod, offset);
	struct string holder = { };

	if (info && gpiod_line_info_is_used(info))
		holder = format("%s", gpiod_line_info_get_consumer(info) ?: "the kernel");
	gpiod_line_info_free(info);
	return holder;
}

int chip_claim(struct chip *chip, unsigned int *offsets, unsigned int count)
{
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *lines = gpiod_line_config_new();

	if (request && settings && lines &&
	    !gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT) &&
	    !gpiod_line_config_add_line_settings(lines, offsets, count, settings)) {
		gpiod_request_config_set_consumer(request, CONSUMER);
		chip->claimed = gpiod_chip_request_lines(chip->gpiod, request, lines);
	}
	gpiod_line_config_free(lines);
	gpiod_line_settings_free(settings);
	gpiod_request_config_free(request);
	return chip->claimed ? 0 : -1;
}

int chip_set(struct chip *chip, unsigned int levels)
{
	enum gpiod_line_value value[MAX_CLAIM];
	int i;

	for (i = 0; i < MAX_CLAIM; i++)
		value[i] = levels >> i & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
	return gpiod_line_request_set_values(chip->claimed, value);
}
