/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMON_H
#define LCDCTL_COMMON_H

#include <err.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

/* EXIT_FAILURE is for what went wrong, and this for what was asked wrongly. */
#define EXIT_USAGE	2

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* The command line. Options that were not given are zero. */
struct request {
	const char *device;
	const char *file;
	const char *encoding;
	const char *link;
	const char *chip;
	const char *bus;
	unsigned int row, rows, col, cols;
	/* How long a page or a notice stays. */
	double seconds;
	enum align align;
	bool wrap;
	bool wait;
	bool json;
	bool watch;
	bool prefixes;
	unsigned int count;
	/* Ended by NULL. */
	char **operand;
};

#endif
