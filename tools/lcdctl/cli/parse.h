/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the command line, and stores the options in the variables that the command declared. */
#ifndef LCDCTL_PARSE_H
#define LCDCTL_PARSE_H

#include "cli/command.h"

/* A parsed command line. It starts as all zero. */
struct command_line {
	/* NULL if the line names none. */
	const struct command *command;
	struct operands operands;
	bool wants_help, wants_version;
	/* The options of all commands. */
	struct option_list known;
	/* The argument that each of those was given: "" for a flag, and NULL if it is absent. */
	const char *given[MAX_OPTIONS];
};

void parse_command_line(struct command_line *line, const struct command_table *commands, int argc,
			char **argv);
void apply_command_line(const struct command_line *line);

#endif
