// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear blanks the base screen, or one row of it. */

#include "cli/groups.h"
#include "display/output.h"

static struct {
	const char *device;
	unsigned int row;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
}

static int run(const struct operands *operands)
{
	struct device device;

	device_open(&device, options.device);
	device_need_row(&device, options.row);
	if (options.row)
		device_put_row(&device, options.row, &(struct line) { }, ALIGN_LEFT);
	else
		fputc('\f', device.out);
	device_close(&device);
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.usage = "[--row N]",
	.summary = "blank the screen, or a row",
	.declare_options = declare_options,
	.run = run,
};
