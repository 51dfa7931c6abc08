// SPDX-License-Identifier: GPL-2.0
/* lcdctl help prints the summary of all commands, or the options of one. */

#include "cli/groups.h"
#include "cli/help.h"
#include "commands/commands.h"

/* The device is accepted and ignored, so that an alias for "lcdctl -d 1" can ask for help. */
static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

static void list_commands(void)
{
	struct command_table commands = all_commands();
	const struct command * const *command;

	for (command = commands.command; *command; command++)
		print_help_row((*command)->name, (*command)->summary);
}

static int run(const struct operands *operands)
{
	struct command_table commands = all_commands();

	if (operands->count)
		print_command_help(find_command(&commands, operands->word[0]));
	else
		print_overview(stdout, &commands);
	return EXIT_SUCCESS;
}

const struct command help_command = {
	.name = "help",
	.usage = "[COMMAND]",
	.summary = "list the commands, or explain one",
	.max_operands = 1,
	.declare_options = declare_options,
	.list_operands = list_commands,
	.run = run,
};
