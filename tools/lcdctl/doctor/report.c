// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the problems that lcdctl doctor finds, each with its remedy indented below it. It
 * remembers whether there was any, for the exit status.
 */

#include <stdarg.h>
#include <stdio.h>

#include "doctor/report.h"

#define PROBLEM	"problem: "
#define INDENT	"         "

static bool ill;

static void say(const char *lead, const char *fmt, va_list args)
{
	fputs(lead, stdout);
	vprintf(fmt, args);
	putchar('\n');
}

void problem(const char *fmt, ...)
{
	va_list args;

	ill = true;
	va_start(args, fmt);
	say(PROBLEM, fmt, args);
	va_end(args);
}

void remedy(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say(INDENT, fmt, args);
	va_end(args);
}

bool any_problem(void)
{
	return ill;
}
