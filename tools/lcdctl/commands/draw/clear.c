// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear blanks the screen, one row of it, or a field. */

#include "cli/groups.h"
#include "display/field.h"

static struct {
	const char *device;
	unsigned int row;
	struct field field;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
	add_field_options(list, &options.field);
}

static int run(const struct operands *operands)
{
	struct device device;

	field_open(&device, options.device, &options.field);
	device_need_row(&device, options.row);
	if (options.row || device.in_field)
		device_put_row(&device, options.row ?: 1, &(struct line) { }, ALIGN_LEFT);
	else
		device_clear(&device);
	field_close(&device);
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.usage = "[--row N] [--col N] [--cols N]",
	.summary = "blank the screen, a row or a field",
	.declare_options = declare_options,
	.run = run,
};
