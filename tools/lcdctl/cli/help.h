/* SPDX-License-Identifier: GPL-2.0 */
/* Prints the help for all commands, or for one. */
#ifndef LCDCTL_HELP_H
#define LCDCTL_HELP_H

#include "cli/command.h"

void print_overview(FILE *out, const struct command_table *commands);
void print_command_help(const struct command *command);
void print_help_row(const char *word, const char *meaning);

#endif
