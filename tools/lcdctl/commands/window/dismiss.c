// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl dismiss ends pop-ups, whoever has started them. A name that no pop-up has is no error, so
 * a script can clear an alert without knowing whether it has raised it.
 */

#include "cli/groups.h"
#include "display/output.h"
#include "display/stack.h"

static struct {
	const char *device;
	bool all;
} options;

static const struct option_spec own_options[] = {
	{ "all", NULL, "end every pop-up", .flag = &options.all },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_options(list, own_options);
}

static bool is_named(const struct operands *operands, const char *name)
{
	unsigned int i;

	for (i = 0; i < operands->count; i++)
		if (*name && !strcmp(operands->word[i], name))
			return true;
	return false;
}

static int run(const struct operands *operands)
{
	const struct lcdterm_window_info *window;
	struct lcdterm_window_list list;
	struct device device;

	if (options.all == !!operands->count)
		errx(EXIT_USAGE, "dismiss takes names or --all");
	device_open(&device, options.device);
	stack_need(&device);
	list = stack_list(&device);
	for (window = list.window; window < list.window + list.count; window++)
		if (window->traits.flags == POP_UP_FLAGS &&
		    (options.all || is_named(operands, window->traits.name)))
			stack_dismiss(&device, window);
	device_close(&device);
	return EXIT_SUCCESS;
}

const struct command dismiss_command = {
	.name = "dismiss",
	.usage = "NAME... | --all",
	.summary = "end the pop-ups that have these names, or all",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
