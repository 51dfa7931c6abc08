// SPDX-License-Identifier: GPL-2.0
/*
 * Parses the command line with getopt_long(). Options may stand before or after the command's
 * name, so the parser cannot know the command when it meets one. It therefore works in two steps.
 * parse_command_line() accepts the options of every command. apply_command_line() then checks
 * them against the declaration of the chosen command, and stores their values.
 *
 * Both steps exit with EXIT_USAGE and a message if the line is wrong.
 */

#include <assert.h>
#include <ctype.h>
#include <getopt.h>

#include "cli/parse.h"
#include "common/files.h"
#include "common/numbers.h"

/* What getopt_long() returns for an operand, and for the long option with index 0. */
#define OPERAND		1
#define FIRST_LONG	(UCHAR_MAX + 1)

struct getopt_tables {
	struct string letters;
	struct option names[MAX_OPTIONS + 1];
};

static void collect_options(struct command_line *line, const struct command_table *commands)
{
	static const struct option_spec general[] = {
		{ "help", .letter = 'h', .shortest = "h" },
		{ "version", .shortest = "v" },
		{ }
	};
	const struct command * const *command;

	add_options(&line->known, general);
	for (command = commands->command; *command; command++)
		add_options_of(&line->known, *command);
}

static int argument_rule(const struct option_spec *option)
{
	if (option->optional)
		return optional_argument;
	return option->argument ? required_argument : no_argument;
}

static void fill_tables(struct getopt_tables *tables, const struct option_list *known)
{
	struct option *next = tables->names;
	unsigned int i;

	/* The dash makes getopt_long() return the operands in their order, among the options. */
	tables->letters = format("-");
	for (i = 0; i < known->count; i++) {
		const struct option_spec *option = &known->option[i];
		int first = find_option(known, option->name), rule = argument_rule(option);

		assert(rule == argument_rule(&known->option[first]));
		assert(option->letter == known->option[first].letter);
		if (first == i)
			*next++ = (struct option) { option->name, rule, NULL, FIRST_LONG + i };
		if (option->letter && !strchr(tables->letters.text, option->letter))
			tables->letters = format("%s%c%s", tables->letters.text, option->letter,
						 option->argument ? ":" : "");
	}
}

/* If @word is an option in an abbreviation that a release has accepted, returns it in full. */
static char *spelt_out(const struct option_list *known, char *word)
{
	size_t len = strcspn(word, "=");
	const struct option_spec *option;
	char *full;

	for (option = known->option; option < known->option + known->count; option++) {
		if (!option->shortest ||
		    !starts_with(word, format("--%s", option->shortest).text) ||
		    strncmp(word, format("--%s", option->name).text, len))
			continue;
		if (asprintf(&full, "--%s%s", option->name, word + len) < 0)
			err(EXIT_FAILURE, "%s", word);
		return full;
	}
	return word;
}

/* @code is what getopt_long() has returned for the option. */
static void record_option(struct command_line *line, int code)
{
	const struct option_spec *option = line->known.option;

	if (code >= FIRST_LONG)
		option += code - FIRST_LONG;
	else
		while (option->letter != code)
			option++;
	line->given[find_option(&line->known, option->name)] = optarg ?: "";
}

/* The first word that is not an option is the command's name. */
static void record_word(struct command_line *line, const struct command_table *commands,
			char *word)
{
	if (line->command)
		line->operands.word[line->operands.count++] = word;
	else
		line->command = find_command(commands, word);
}

static bool has_reached_program(const struct command_line *line)
{
	return line->operands.count && line->command->runs_program;
}

/* Returns the argument of an option as struct command_line has it. */
static const char *argument_of(const struct command_line *line, const char *name)
{
	return line->given[find_option(&line->known, name)];
}

/* The operands are gathered at the start of @argv, in place of words that have been read. */
void parse_command_line(struct command_line *line, const struct command_table *commands, int argc,
			char **argv)
{
	struct getopt_tables tables = { };
	bool dashes = false;
	int code;

	collect_options(line, commands);
	fill_tables(&tables, &line->known);
	line->operands.word = argv + 1;

	while (optind < argc && !dashes && !has_reached_program(line)) {
		/* A negative number, such as the reading -5°C, is an operand. */
		if (argv[optind][0] == '-' && isdigit(argv[optind][1])) {
			record_word(line, commands, argv[optind++]);
			continue;
		}
		argv[optind] = spelt_out(&line->known, argv[optind]);
		code = getopt_long(argc, argv, tables.letters.text, tables.names, NULL);
		if (code == '?')
			errx(EXIT_USAGE,
			     "see lcdctl --help; text that starts with '-' goes after '--'");
		if (code < 0)
			dashes = true;
		else if (code == OPERAND)
			record_word(line, commands, optarg);
		else
			record_option(line, code);
	}
	line->operands.after_dashes = dashes ? argc - optind - !line->command : 0;
	while (optind < argc)
		record_word(line, commands, argv[optind++]);
	line->operands.word[line->operands.count] = NULL;
	line->wants_help = argument_of(line, "help");
	line->wants_version = argument_of(line, "version");
}

static void store(const struct option_spec *option, const char *argument)
{
	struct string name = format("--%s", option->name);

	if (option->flag)
		*option->flag = true;
	else if (option->text)
		*option->text = argument;
	else if (option->seconds)
		*option->seconds = parse_seconds(name.text, argument);
	else
		*option->number = parse_number(name.text, argument, option->low, option->high);
}

static void exit_with_usage(const struct command *command)
{
	errx(EXIT_USAGE, "usage: lcdctl %s %s", command->name, command->usage);
}

/* Check the line against its command's declaration, and store the values of the options. */
void apply_command_line(const struct command_line *line)
{
	const struct command *command = line->command;
	const struct option_spec *option;
	struct option_list own = { };
	unsigned int i;

	add_options_of(&own, command);
	for (i = 0; i < line->known.count; i++) {
		option = &line->known.option[i];
		if (line->given[i] && find_option(&own, option->name) < 0)
			errx(EXIT_USAGE, "%s does not take --%s", command->name, option->name);
	}

	for (option = own.option; option < own.option + own.count; option++) {
		if (!argument_of(line, option->name))
			continue;
		if (option->excludes && argument_of(line, option->excludes))
			exit_with_usage(command);
		store(option, argument_of(line, option->name));
	}

	if (line->operands.count < command->min_operands ||
	    line->operands.count > command->max_operands)
		exit_with_usage(command);
}
