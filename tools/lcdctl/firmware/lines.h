/* SPDX-License-Identifier: GPL-2.0 */
/* The lines of one file of the firmware's configuration. */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include <stdio.h>

#include "common/files.h"

/* The firmware ignores what follows this many characters of a line. */
#define CONFIG_LINE_MAX	98

/*
 * Who wrote a line. It is either the user's, or a part of the block that lcdterm-setup keeps: one
 * of its comments, its "[all]", or one of its settings.
 */
enum author { BY_USER, BLOCK_COMMENT, BLOCK_SECTION, BLOCK_SETTING };

struct config_line {
	/* Every byte of it, with its line end. */
	char *raw;
	size_t len;
	/* The line without the white space around it. */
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
