// SPDX-License-Identifier: GPL-2.0
/* Collects the options that commands declare, and looks options and commands up by name. */

#include <assert.h>

#include "cli/command.h"

/* Copy the rows of @table, which ends with an empty row, to the end of @list. */
void add_options(struct option_list *list, const struct option_spec *table)
{
	for (; table->name; table++) {
		assert(list->count < MAX_OPTIONS);
		list->option[list->count++] = *table;
	}
}

void add_options_of(struct option_list *list, const struct command *command)
{
	if (command->declare_options)
		command->declare_options(list);
}

/* Returns the index of the first option with this name, or -1. */
int find_option(const struct option_list *list, const char *name)
{
	unsigned int i;

	for (i = 0; i < list->count; i++)
		if (!strcmp(list->option[i].name, name))
			return i;
	return -1;
}

/* Exits if there is no such command. */
const struct command *find_command(const struct command_table *commands, const char *name)
{
	const struct command * const *command;

	for (command = commands->command; *command; command++)
		if (!strcmp(name, (*command)->name))
			return *command;
	errx(EXIT_USAGE, "no command '%s'; see lcdctl --help", name);
}
