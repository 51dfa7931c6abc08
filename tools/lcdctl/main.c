// SPDX-License-Identifier: GPL-2.0
/* lcdctl's commands, and the choice of one. */

#include "commands/commands.h"
#include "common/options.h"
#include "common/process.h"

#define ANY	UINT_MAX

static int run_help(const struct request *request);

static const struct command {
	const char *name;
	int (*run)(const struct request *request);
	const char *options;
	unsigned int least, most;
	const char *synopsis, *summary;
} commands[] = {
	{ "print", run_print, "dfErCRBS", 0, ANY,
	  "[--row N] [--center | --right] [--wrap] [--page SECONDS]\n"
	  "        [--encoding NAME] [--file FILE | TEXT...]",
	  "show text, from standard input if none is given" },
	{ "notify", run_notify, "drCRFA", 1, ANY,
	  "[--for SECONDS] [--row N] [--center | --right] [--wait] TEXT...",
	  "show text for 3 seconds, and then what was beneath" },
	{ "bar", run_bar, "dr", 1, ANY, "[--row N] PERCENT | - [LABEL...]",
	  "fill a row with a bar; with -, for each line of standard input" },
	{ "big", run_big, "drCR", 1, ANY, "[--row N] [--center | --right] NUMBER[UNIT]",
	  "show digits two rows high" },
	{ "status", run_status, "dW", 0, 0, "[--watch]",
	  "show the host's name, address, temperature and load" },
	{ "clear", run_clear, "dr", 0, 0, "[--row N]",
	  "blank the screen, or a row" },
	{ "run", run_run, "drYxX", 1, ANY,
	  "[--row N] [--rows N] [--col N] [--cols N] -- COMMAND...",
	  "run a program on a terminal that is a window on the panel" },
	{ "serve", run_serve, "dLE", 0, 0, "[--link PATH] [--encoding NAME]",
	  "be a Matrix Orbital display on a pty, for LCDd and lcd4linux" },
	{ "glyph", run_glyph, "d", 1, 2, "0-7 [FILE]",
	  "define a user glyph from 8 rows of 5 dots, each '#' or '.'" },
	{ "get", run_get, "d", 0, 1, "[ATTRIBUTE]",
	  "print one attribute, or all" },
	{ "set", run_set, "d", 2, 4, "ATTRIBUTE VALUE",
	  "change an attribute; it also takes on, off, 50%, +5 and -10" },
	{ "list", run_list, "J", 0, 0, "[--json]",
	  "list the displays" },
	{ "show", run_show, "dW", 0, 0, "[--watch]",
	  "draw the screen in the terminal" },
	{ "rom", run_rom, "d", 0, 0, "",
	  "find out which character ROM the panel has, and set it" },
	{ "detect", run_detect, "I", 0, ANY, "[--bus N] [PARAMETER=VALUE]...",
	  "find an I2C board, and print its overlay line; it asks before it writes" },
	{ "try", run_try, "GI", 0, ANY, "[--chip CHIP | --bus N] [PARAMETER=VALUE]...",
	  "show a test pattern with no driver; takes the overlay's parameters" },
	{ "overlay", run_overlay, "P", 0, ANY, "NAME[,PARAMETER]... | merge | --prefixes",
	  "check overlays, and print their lines for config.txt" },
	{ "doctor", run_doctor, "", 0, 0, "",
	  "say why there is no display, or nothing on it" },
	{ "help", run_help, "d", 0, 1, "[COMMAND]",
	  "print this, or one command's part of it" },
	{ }
};

static void help(FILE *out, const struct command *only)
{
	const struct command *command;

	fputs("Usage: lcdctl [-d DEVICE] COMMAND ...\n\n", out);
	for (command = commands; command->name; command++)
		if (!only || command == only)
			fprintf(out, "  %s%s%s\n      %s\n", command->name,
				*command->synopsis ? " " : "", command->synopsis, command->summary);
	fputs("\nDEVICE is 1, lcd1 or /dev/lcd1; the default is the first display.\n"
	      "See lcdctl(1).\n", out);
}

static const struct command *find_command(const char *name)
{
	const struct command *command;

	for (command = commands; command->name; command++)
		if (!strcmp(name, command->name))
			return command;
	errx(EXIT_USAGE, "no command '%s'; see lcdctl --help", name);
}

static int run_help(const struct request *request)
{
	help(stdout, request->count ? find_command(request->operand[0]) : NULL);
	return EXIT_SUCCESS;
}

static int run(const struct command *command, const struct given *given, struct request *request)
{
	options_take(given, request, command->name, command->options);
	if (request->count < command->least || request->count > command->most ||
	    (given->value['C'] && given->value['R']) || (request->file && request->count))
		errx(EXIT_USAGE, "usage: lcdctl %s %s", command->name, command->synopsis);
	return command->run(request);
}

int main(int argc, char **argv)
{
	const struct command *command = NULL;
	struct request request = { };
	int status = EXIT_SUCCESS;
	struct given given = { };

	reserve_standard_files();
	options_parse(&given, &request, argc, argv);
	if (request.count) {
		command = find_command(*request.operand++);
		request.count--;
	}

	if (given.value['V']) {
		puts("lcdctl " VERSION);
	} else if (given.value['h']) {
		help(stdout, command);
	} else if (!command) {
		help(stderr, NULL);
		status = EXIT_USAGE;
	} else {
		status = run(command, &given, &request);
	}
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return status;
}
