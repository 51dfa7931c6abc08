// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl writes to lcdterm's displays, shares them between programs, and helps to set them up.
 * This file runs the command that the command line names. Output that could not be written makes
 * the exit status a failure, whichever command printed it.
 */

#include "cli/help.h"
#include "cli/parse.h"
#include "commands/commands.h"
#include "common/process.h"
#include "standin/launch.h"

int main(int argc, char **argv)
{
	struct command_table commands = all_commands();
	static struct command_line line;
	int status = EXIT_SUCCESS;

	reserve_standard_files();
	parse_command_line(&line, &commands, argc, argv);

	if (line.wants_version) {
		puts("lcdctl " VERSION);
	} else if (line.wants_help && line.command) {
		print_command_help(line.command);
	} else if (line.wants_help) {
		print_overview(stdout, &commands);
	} else if (line.command) {
		apply_command_line(&line);
		launch_check_simulation();
		status = line.command->run(&line.operands);
	} else {
		print_overview(stderr, &commands);
		status = EXIT_USAGE;
	}
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return status;
}
