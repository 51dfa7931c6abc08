// SPDX-License-Identifier: GPL-2.0
/* lcdctl's command line. */

#include <ctype.h>
#include <getopt.h>

#include "chip/layout.h"
#include "commands/commands.h"

#define ANY	UINT_MAX

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "file", required_argument, NULL, 'f' },
	{ "row", required_argument, NULL, 'r' },
	{ "center", no_argument, NULL, 'C' },
	{ "right", no_argument, NULL, 'R' },
	{ "chip", required_argument, NULL, 'G' },
	{ "json", no_argument, NULL, 'J' },
	{ "watch", no_argument, NULL, 'W' },
	{ "prefixes", no_argument, NULL, 'P' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

static const struct command {
	const char *name;
	int (*run)(const struct request *request);
	const char *options;
	unsigned int least, most;
	const char *synopsis, *summary;
} commands[] = {
	{ "try", run_try, "G", 0, ANY, "[--chip CHIP] [PARAMETER=VALUE]...",
	  "show a test pattern with no driver; takes the overlay's parameters" },
	{ "overlay", run_overlay, "P", 0, ANY, "NAME[,PARAMETER]... | --prefixes",
	  "check overlays, and print their lines for config.txt" },
	{ "doctor", run_doctor, "", 0, 0, "",
	  "say why there is no display, or nothing on it" },
	{ "list", run_list, "J", 0, 0, "[--json]",
	  "list the displays" },
	{ "show", run_show, "dW", 0, 0, "[--watch]",
	  "draw the screen in the terminal" },
	{ "print", run_print, "dfrCR", 0, ANY,
	  "[--row N] [--center | --right] [--file FILE | TEXT...]",
	  "show text, from standard input if none is given" },
	{ "bar", run_bar, "dr", 1, ANY, "[--row N] PERCENT [LABEL...]",
	  "fill a row with a bar" },
	{ "big", run_big, "drCR", 1, ANY, "[--row N] [--center | --right] DIGITS",
	  "show digits two rows high" },
	{ "glyph", run_glyph, "d", 1, 2, "0-7 [FILE]",
	  "define a user glyph from 8 rows of 5 dots, each '#' or '.'" },
	{ "get", run_get, "d", 0, 1, "[ATTRIBUTE]",
	  "print one attribute, or all" },
	{ "set", run_set, "d", 2, 3, "ATTRIBUTE VALUE",
	  "change an attribute" },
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

static void take_option(struct request *request, int letter)
{
	switch (letter) {
	case 'd':
		request->device = optarg;
		break;
	case 'f':
		request->file = optarg;
		break;
	case 'r':
		request->row = parse_number("--row", optarg, 1, LCDTERM_MAX_ROWS);
		break;
	case 'C':
		request->align = ALIGN_CENTER;
		break;
	case 'R':
		request->align = ALIGN_RIGHT;
		break;
	case 'G':
		request->chip = optarg;
		break;
	case 'J':
		request->json = true;
		break;
	case 'W':
		request->watch = true;
		break;
	case 'P':
		request->prefixes = true;
		break;
	case '?':
		errx(EXIT_USAGE, "see lcdctl --help; text that starts with '-' goes after '--'");
	}
}

/* Marks each option in @given, and gathers the operands at the start of @argv. */
static void parse(struct request *request, int argc, char **argv, bool *given)
{
	int letter;

	request->operand = argv + 1;
	while (optind < argc) {
		/* A reading such as -5°C is no option. */
		if (argv[optind][0] == '-' && isdigit(argv[optind][1])) {
			request->operand[request->count++] = argv[optind++];
			continue;
		}
		letter = getopt_long(argc, argv, "-d:f:r:h", options, NULL);
		if (letter < 0)
			break;
		if (letter == 1)
			request->operand[request->count++] = optarg;
		given[letter] = true;
		take_option(request, letter);
	}
	while (optind < argc)
		request->operand[request->count++] = argv[optind++];
}

static void check(const struct command *command, const struct request *request, const bool *given)
{
	const struct option *option;

	for (option = options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s does not take --%s", command->name, option->name);
	if (request->count < command->least || request->count > command->most ||
	    (given['C'] && given['R']) || (given['f'] && request->count))
		errx(EXIT_USAGE, "usage: lcdctl %s %s", command->name, command->synopsis);
}

int main(int argc, char **argv)
{
	const struct command *command = NULL;
	bool given[UCHAR_MAX + 1] = { };
	struct request request = { };
	int status = EXIT_SUCCESS;

	parse(&request, argc, argv, given);
	if (request.count) {
		command = find_command(*request.operand++);
		request.count--;
	}

	if (given['V']) {
		puts("lcdctl " VERSION);
	} else if (given['h']) {
		help(stdout, command);
	} else if (!command) {
		help(stderr, NULL);
		status = EXIT_USAGE;
	} else {
		check(command, &request, given);
		status = command->run(&request);
	}
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return status;
}
