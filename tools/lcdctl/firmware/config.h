/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "firmware/lines.h"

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
	/* lcdterm-setup wrote it, and will replace it. */
	bool generated;
};

struct config {
	const char *boot;
	struct setting *first;
	unsigned int count;
};

struct config config_read(void);
void config_free(struct config *config);
bool apply_together(const struct setting *one, const struct setting *other);
bool is_overlay(const struct setting *setting, const char *names);

#endif
