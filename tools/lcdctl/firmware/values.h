/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_VALUES_H
#define LCDCTL_VALUES_H

#include "common/files.h"
#include "firmware/parameters.h"

/* What a value that was typed is taken to mean. */
struct value {
	/* What to write so that the firmware reads that. It is as typed, if that will do. */
	struct string text;
	/* The number, or the index of the word; -1 if it means nothing. */
	long long number;
};

long long firmware_number(const char *text);
struct value value_read(const struct parameter *parameter, const char *typed);

#endif
