/* SPDX-License-Identifier: GPL-2.0 */
/* The settings in config.txt, in the order in which the firmware reads them. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "firmware/lines.h"

/* Whether a line's section applies to this Raspberry Pi. That cannot always be told. */
enum applies { APPLIES_NOT, APPLIES_MAYBE, APPLIES };

/* A line "key=value" of config.txt, or of a file that it includes. */
struct setting {
	struct setting *next;
	char *key, *value;
	/* Where it is, as "FILE:LINE". */
	char *place;
	enum applies applies;
	/* How many section headings come before it. */
	unsigned int section;
	/* The firmware cuts the line short. */
	bool too_long;
	/* lcdterm-setup wrote it, and will replace it. */
	bool generated;
};

struct config {
	/* The folder that has config.txt. */
	const char *boot;
	struct setting *first;
	unsigned int count;
};

struct config config_read(void);
void config_free(struct config *config);
bool apply_together(const struct setting *one, const struct setting *other);
bool is_overlay(const struct setting *setting, const char *names);

#endif
