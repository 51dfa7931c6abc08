/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include <stdio.h>

#include "common/files.h"

/* The firmware cuts a line here. */
#define CONFIG_LINE_MAX	98

/* The user wrote the line; or it is a comment, the [all] or a setting of lcdterm-setup's block. */
enum author { BY_USER, BLOCK_COMMENT, BLOCK_SECTION, BLOCK_SETTING };

struct config_line {
	/* Every byte of it, with its line end. */
	char *raw;
	size_t len;
	/* Without the blanks around it. */
	char *text;
	enum author author;
};

struct lines {
	struct config_line *line;
	unsigned int count;
};

char *keep(const char *text);
struct lines lines_read(FILE *file, const char *name);
void lines_free(struct lines *lines);
const char *value_of(const struct config_line *line, const char *key);

#endif
