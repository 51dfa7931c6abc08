// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the numbers and times that users type. The whole word must be valid, so a typing error is
 * never taken for a shorter number.
 */

#include <ctype.h>

#include "common/common.h"
#include "common/files.h"
#include "common/numbers.h"

#define YEAR_S	(365 * 24 * 60 * 60)

/* Exits with a message about @name unless @text is a whole number from @low to @high. */
unsigned int parse_number(const char *name, const char *text, unsigned int low, unsigned int high)
{
	char *end;
	unsigned long value = strtoul(text, &end, 10);

	if (!isdigit(*text) || *end || value < low || value > high)
		errx(EXIT_USAGE, "%s takes %u to %u, not '%s'", name, low, high, text);
	return value;
}

/*
 * Read a number with a decimal point or comma, which @unit may follow. Returns false if it is none.
 */
bool parse_decimal(const char *text, const char *unit, double *value)
{
	struct string number = format("%s", text);
	char *end, *comma = strchr(number.text, ',');

	if (comma)
		*comma = '.';
	*value = strtod(number.text, &end);
	return end != number.text && (!*end || !strcmp(trim(end).text, unit));
}

bool parse_percent(const char *text, double *percent)
{
	return parse_decimal(text, "%", percent) && *percent >= 0 && *percent <= 100;
}

double parse_seconds(const char *name, const char *text)
{
	double seconds;

	if (!parse_decimal(text, "s", &seconds) || !(seconds > 0 && seconds <= YEAR_S))
		errx(EXIT_USAGE, "%s takes seconds, above 0 and up to a year, not '%s'", name,
		     text);
	return seconds;
}
