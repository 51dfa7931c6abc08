/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "common/files.h"

/* The firmware cuts a line here. */
#define CONFIG_LINE_MAX	98

/* Whether a line is in a section for this board. */
enum applies { APPLIES_NOT, APPLIES_MAYBE, APPLIES };

/* A line "key=value" of config.txt, or of a file that it includes. */
struct setting {
	struct setting *next;
	char *key, *value;
	/* "FILE:LINE" */
	char *place;
	enum applies applies;
	unsigned int section;
	bool too_long;
	/* It is in the block that lcdterm-setup replaces. */
	bool generated;
};

struct config {
	const char *boot;
	struct setting *first;
	unsigned int count;
};

struct config config_read(void);
void config_free(struct config *config);

#endif
