// SPDX-License-Identifier: GPL-2.0
/*
 * Lists the commands, in the order of the help. To add one, write a file in a folder beside this
 * one that defines "const struct command NAME_command", and add its row here.
 */

#include "commands/commands.h"

/* The macro declares the command as well, so that no header has to. */
#define COMMAND(name)	({ extern const struct command name##_command; &name##_command; })

struct command_table all_commands(void)
{
	return (struct command_table) { {
		COMMAND(print),
		COMMAND(notify),
		COMMAND(dismiss),
		COMMAND(bar),
		COMMAND(big),
		COMMAND(spark),
		COMMAND(status),
		COMMAND(pages),
		COMMAND(system),
		COMMAND(clear),
		COMMAND(menu),
		COMMAND(ask),
		COMMAND(confirm),
		COMMAND(key),
		COMMAND(run),
		COMMAND(adopt),
		COMMAND(simulate),
		COMMAND(press),
		COMMAND(serve),
		COMMAND(glyph),
		COMMAND(get),
		COMMAND(set),
		COMMAND(wake),
		COMMAND(list),
		COMMAND(windows),
		COMMAND(show),
		COMMAND(rom),
		COMMAND(detect),
		COMMAND(try),
		COMMAND(overlay),
		COMMAND(doctor),
		COMMAND(release),
		COMMAND(reclaim),
		COMMAND(help),
	} };
}
