// SPDX-License-Identifier: GPL-2.0
/* From the command line to a request. */

#include <ctype.h>
#include <getopt.h>

#include "chip/layout.h"
#include "common/numbers.h"
#include "common/options.h"
#include "terminal/vt-parser.h"

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "file", required_argument, NULL, 'f' },
	{ "encoding", required_argument, NULL, 'E' },
	{ "row", required_argument, NULL, 'r' },
	{ "rows", required_argument, NULL, 'Y' },
	{ "col", required_argument, NULL, 'x' },
	{ "cols", required_argument, NULL, 'X' },
	{ "center", no_argument, NULL, 'C' },
	{ "right", no_argument, NULL, 'R' },
	{ "wrap", no_argument, NULL, 'B' },
	{ "page", required_argument, NULL, 'S' },
	{ "for", required_argument, NULL, 'F' },
	{ "wait", no_argument, NULL, 'A' },
	{ "link", required_argument, NULL, 'L' },
	{ "chip", required_argument, NULL, 'G' },
	{ "bus", required_argument, NULL, 'I' },
	{ "json", no_argument, NULL, 'J' },
	{ "watch", no_argument, NULL, 'W' },
	{ "prefixes", no_argument, NULL, 'P' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	/* Abbreviations that a release took, and that would be ambiguous. */
	{ "f", required_argument, NULL, 'f' },
	{ "ro", required_argument, NULL, 'r' },
	{ "w", no_argument, NULL, 'W' },
	{ "wa", no_argument, NULL, 'W' },
	{ }
};

/* What follows the name of the program to run is that program's. */
static bool has_program(const struct request *request)
{
	return request->count > 1 && !strcmp(request->operand[0], "run");
}

/* It gathers the operands, the command's name first, at the start of @argv. */
void options_parse(struct given *given, struct request *request, int argc, char **argv)
{
	int letter;

	request->operand = argv + 1;
	while (optind < argc && !has_program(request)) {
		/* A reading such as -5°C is no option. */
		if (argv[optind][0] == '-' && isdigit(argv[optind][1])) {
			request->operand[request->count++] = argv[optind++];
			continue;
		}
		letter = getopt_long(argc, argv, "-d:f:r:h", options, NULL);
		if (letter < 0)
			break;
		if (letter == '?')
			errx(EXIT_USAGE,
			     "see lcdctl --help; text that starts with '-' goes after '--'");
		if (letter == 1)
			request->operand[request->count++] = optarg;
		given->value[letter] = optarg ?: "";
	}
	while (optind < argc)
		request->operand[request->count++] = argv[optind++];
	request->operand[request->count] = NULL;
}

static unsigned int place(const char *name, const char *text, unsigned int last)
{
	return text ? parse_number(name, text, 1, last) : 0;
}

/* @letters are those of the options that @command takes. */
void options_take(const struct given *given, struct request *request, const char *command,
		  const char *letters)
{
	const char * const *value = given->value;
	const struct option *option;
	/* The driver clamps a whole rectangle to the glass. */
	bool rectangle = strchr(letters, 'Y');

	for (option = options; option->name; option++)
		if (value[option->val] && !strchr(letters, option->val))
			errx(EXIT_USAGE, "%s does not take --%s", command, option->name);

	request->device = value['d'];
	request->file = value['f'];
	request->encoding = value['E'];
	request->link = value['L'];
	request->chip = value['G'];
	request->bus = value['I'];
	request->row = place("--row", value['r'],
			     rectangle ? LCDTERM_PARAM_LIMIT : LCDTERM_MAX_ROWS);
	request->rows = place("--rows", value['Y'], LCDTERM_PARAM_LIMIT);
	request->col = place("--col", value['x'], LCDTERM_PARAM_LIMIT);
	request->cols = place("--cols", value['X'], LCDTERM_PARAM_LIMIT);
	request->align = value['C'] ? ALIGN_CENTER : value['R'] ? ALIGN_RIGHT : ALIGN_LEFT;
	request->wrap = value['B'];
	request->wait = value['A'];
	request->json = value['J'];
	request->watch = value['W'];
	request->prefixes = value['P'];
	if (value['S'])
		request->seconds = parse_seconds("--page", value['S']);
	if (value['F'])
		request->seconds = parse_seconds("--for", value['F']);
}
