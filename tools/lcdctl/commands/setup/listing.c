// SPDX-License-Identifier: GPL-2.0
/* The help's list of the parameters that the commands try and simulate take. */

#include "cli/help.h"
#include "commands/setup/listing.h"
#include "firmware/parameters.h"

/* These are the parameters of a panel and its keys, and those that only an I2C board has. */
void list_wiring_parameters(void)
{
	const struct parameter *parameter;
	struct string word;

	for (parameter = parameters; parameter < parameters + PARAMETERS; parameter++) {
		if (!(parameter->takers & IN_TRY) && parameter->takers != ON_BACKPACK)
			continue;
		word = format("%s%s", parameter->name, parameter->type == SWITCH ? "" : "=");
		print_help_row(word.text, parameter_choices(parameter).text);
	}
}
