/* SPDX-License-Identifier: GPL-2.0 */
/* Follows a stream of numbers on standard input, for the commands that draw them. */
#ifndef LCDCTL_TEXT_VALUES_H
#define LCDCTL_TEXT_VALUES_H

#include <stdbool.h>

bool follow_values(bool (*take)(void *context, const char *line), void *context,
		   const char *wanted);

#endif
