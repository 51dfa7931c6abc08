// SPDX-License-Identifier: GPL-2.0
/* Values on the command line. */

#include <ctype.h>

#include "common/request.h"

unsigned int parse_number(const char *name, const char *text, unsigned int low, unsigned int high)
{
	char *end;
	unsigned long value = strtoul(text, &end, 10);

	if (!isdigit(*text) || *end || value < low || value > high)
		errx(EXIT_USAGE, "%s takes %u to %u, not '%s'", name, low, high, text);
	return value;
}
