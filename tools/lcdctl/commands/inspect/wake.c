// SPDX-License-Identifier: GPL-2.0
/* lcdctl wake lights a display that is idle, and starts its idle timeout anew, as a key does. */

#include "cli/groups.h"
#include "display/output.h"
#include "display/stack.h"

static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

static int run(const struct operands *operands)
{
	struct device device;

	device_open(&device, options.device);
	stack_wake(&device);
	device_close(&device);
	return EXIT_SUCCESS;
}

const struct command wake_command = {
	.name = "wake",
	.usage = "",
	.summary = "light a display that idle_timeout_ms has put out",
	.declare_options = declare_options,
	.run = run,
};
