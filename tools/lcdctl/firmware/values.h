/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the value of an overlay's parameter. */
#ifndef LCDCTL_VALUES_H
#define LCDCTL_VALUES_H

#include "common/files.h"
#include "firmware/parameters.h"

/* What a typed value is taken to mean. */
struct value {
	/*
	 * How to write it so that the firmware reads it correctly. It is unchanged if that will do.
	 */
	struct string text;
	/* The number, or the index of the word. It is -1 if the value makes no sense. */
	long long number;
};

long long firmware_number(const char *text);
struct value value_read(const struct parameter *parameter, const char *typed);

#endif
