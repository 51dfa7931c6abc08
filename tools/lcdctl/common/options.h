/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "common/common.h"

/* For each option's letter, its argument, or "" if it takes none; NULL if it was not given. */
struct given {
	const char *value[UCHAR_MAX + 1];
};

void options_parse(struct given *given, struct request *request, int argc, char **argv);
void options_take(const struct given *given, struct request *request, const char *command,
		  const char *letters);

#endif
