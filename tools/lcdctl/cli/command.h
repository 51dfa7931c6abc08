/* SPDX-License-Identifier: GPL-2.0 */
/* What a command declares about itself. The parser, the help and the completion all use this. */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include "common/common.h"

#define MAX_COMMANDS	64
/* The most options that all commands may declare together. */
#define MAX_OPTIONS	256
#define ANY_NUMBER	UINT_MAX

/**
 * struct option_spec - one option of a command
 * @name: its long name, without the dashes
 * @argument: what the help calls its argument, or NULL if it takes none. Bash completes a FILE
 *	or a PATH with file names. Options may come before the command's name, so those that share
 *	a name must agree on their letter, and on whether they take an argument.
 * @optional: the argument may be left out, and is otherwise joined with "="; only with @text,
 *	which then gets ""
 * @help: what it does, in a few words. The help adds the range of a number.
 * @letter: its short name, or 0
 * @shortest: the shortest abbreviation that a release has accepted, or NULL. From that length on,
 *	an abbreviation means this option, even if another option starts with the same letters.
 *	A new option needs none.
 * @excludes: the name of an option that must not be given with this one, or NULL
 * @flag: where to store true, for an option that takes no argument
 * @text: where to store the argument as it is
 * @seconds: where to store the argument as a time above zero
 * @number: where to store the argument as a whole number
 * @low: the least that @number may be
 * @high: the most that @number may be
 *
 * Exactly one of @flag, @text, @seconds and @number is set. If the option is not given, that
 * variable keeps its initial value. If it is given twice, the last one counts.
 */
struct option_spec {
	const char *name;
	const char *argument;
	const char *help;
	char letter;
	bool optional;
	const char *shortest;
	const char *excludes;
	bool *flag;
	const char **text;
	double *seconds;
	unsigned int *number;
	unsigned int low, high;
};

struct option_list {
	struct option_spec option[MAX_OPTIONS];
	unsigned int count;
};

/* The words of a command line that are neither options nor the command's name. */
struct operands {
	/* The array ends with NULL. */
	char **word;
	unsigned int count;
	/* How many of the last ones have come after "--". */
	unsigned int after_dashes;
};

/**
 * struct command - one of lcdctl's commands
 * @name: the word that selects it
 * @usage: what may follow that word
 * @summary: what it does, in one line
 * @min_operands: the fewest operands that it takes
 * @max_operands: the most, or ANY_NUMBER
 * @runs_program: its first operand is a program, and all later words belong to that program
 * @declare_options: adds its options to a list; NULL if it has none
 * @list_operands: prints the words that it takes as operands, with print_help_row(); may be NULL
 * @run: does the work, once the options are stored. It returns the exit status, or exits with
 *	a message.
 */
struct command {
	const char *name;
	const char *usage;
	const char *summary;
	unsigned int min_operands, max_operands;
	bool runs_program;
	void (*declare_options)(struct option_list *list);
	void (*list_operands)(void);
	int (*run)(const struct operands *operands);
};

/* The array ends with NULL. */
struct command_table {
	const struct command *command[MAX_COMMANDS + 1];
};

void add_options(struct option_list *list, const struct option_spec *table);
void add_options_of(struct option_list *list, const struct command *command);
int find_option(const struct option_list *list, const char *name);
const struct command *find_command(const struct command_table *commands, const char *name);

#endif
