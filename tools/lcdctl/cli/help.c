// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the help from what the commands declare. The bash completion reads this help, and relies
 * on its layout: a line that is indented by two spaces starts with a command, an option or an
 * operand, and two more spaces separate an option or an operand from its meaning.
 */

#include "cli/help.h"
#include "common/files.h"

static struct string synopsis(const struct command *command)
{
	return format("%s%s%s", command->name, *command->usage ? " " : "", command->usage);
}

void print_overview(FILE *out, const struct command_table *commands)
{
	const struct command * const *command;

	fputs("Usage: lcdctl [-d DEVICE] COMMAND ...\n\n", out);
	for (command = commands->command; *command; command++)
		fprintf(out, "  %s\n      %s\n", synopsis(*command).text, (*command)->summary);
	fputs("\nDEVICE is 1, lcd1 or /dev/lcd1; the default is the first display.\n"
	      "lcdctl help COMMAND explains a command's options. See also lcdctl(1).\n", out);
}

void print_help_row(const char *word, const char *meaning)
{
	printf("  %-21s  %s\n", word, meaning);
}

static void print_option(const struct option_spec *option)
{
	struct string form = format("--%s", option->name), meaning = format("%s", option->help);

	if (option->optional)
		form = format("%s[=%s]", form.text, option->argument);
	else if (option->argument)
		form = format("%s %s", form.text, option->argument);
	if (option->letter)
		form = format("-%c, %s", option->letter, form.text);
	if (option->number)
		meaning = format("%s (%u to %u)", meaning.text, option->low, option->high);
	print_help_row(form.text, meaning.text);
}

void print_command_help(const struct command *command)
{
	struct option_list list = { };
	unsigned int i;

	printf("Usage: lcdctl %s\n      %s\n", synopsis(command).text, command->summary);
	add_options_of(&list, command);
	if (list.count)
		puts("\nOptions:");
	for (i = 0; i < list.count; i++)
		print_option(&list.option[i]);
	if (command->list_operands) {
		puts("\nOperands:");
		command->list_operands();
	}
	puts("\nSee also lcdctl(1).");
}
