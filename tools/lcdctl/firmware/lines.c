// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a file of the firmware's configuration into lines. Each line keeps its original bytes, so
 * the file can be written out again unchanged.
 */

#include "common/common.h"
#include "firmware/lines.h"

/* Returns a copy of @text, which the caller frees. */
char *keep(const char *text)
{
	char *copy = strdup(text);

	if (!copy)
		err(EXIT_FAILURE, "config.txt");
	return copy;
}

/* Exits unless all of the file can be read. */
struct lines lines_read(FILE *file, const char *name)
{
	struct lines lines = { };
	char *raw = NULL;
	size_t size;
	ssize_t len;

	while ((len = getline(&raw, &size, file)) >= 0) {
		lines.line = reallocarray(lines.line, lines.count + 1, sizeof(*lines.line));
		if (!lines.line)
			err(EXIT_FAILURE, "%s", name);
		lines.line[lines.count++] = (struct config_line) { raw, len, keep(trim(raw).text) };
		raw = NULL;
	}
	if (!feof(file))
		err(EXIT_FAILURE, "%s", name);
	free(raw);
	return lines;
}

void lines_free(struct lines *lines)
{
	unsigned int i;

	for (i = 0; i < lines->count; i++) {
		free(lines->line[i].raw);
		free(lines->line[i].text);
	}
	free(lines->line);
}

/* Returns what follows "key=", or NULL if the line does not start so. */
const char *value_of(const struct config_line *line, const char *key)
{
	size_t len = strlen(key);

	return starts_with(line->text, key) && line->text[len] == '=' ? line->text + len + 1 : NULL;
}
