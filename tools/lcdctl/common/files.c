// SPDX-License-Identifier: GPL-2.0
/*
 * Formats short strings, and reads and writes the small files, links and folders of sysfs and
 * procfs. Nothing here exits or prints: what cannot be read counts as empty or absent.
 */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/files.h"

struct string format(const char *fmt, ...)
{
	struct string string;
	va_list args;

	va_start(args, fmt);
	vsnprintf(string.text, sizeof(string.text), fmt, args);
	va_end(args);
	return string;
}

struct string trim(const char *text)
{
	size_t len;

	while (isspace(*text))
		text++;
	for (len = strlen(text); len && isspace(text[len - 1]); len--)
		;
	return format("%.*s", (int)len, text);
}

bool starts_with(const char *text, const char *lead)
{
	return !strncmp(text, lead, strlen(lead));
}

bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name).text, F_OK);
}

/* Returns the length, or -1 if the file cannot be opened. */
ssize_t read_bytes(const char *folder, const char *name, void *buffer, size_t size)
{
	FILE *file = fopen(format("%s/%s", folder, name).text, "r");
	ssize_t len;

	if (!file)
		return -1;
	len = fread(buffer, 1, size, file);
	fclose(file);
	return len;
}

/* Returns the file's first line, or "". */
struct string read_text(const char *folder, const char *name)
{
	return find_line(folder, name, "*");
}

/* Write one line to a file that exists. Returns 0 or an errno. */
int write_text(const char *folder, const char *name, const char *text)
{
	struct string line = format("%s\n", text);
	int fd = open(format("%s/%s", folder, name).text, O_WRONLY);
	int error = fd < 0 || write(fd, line.text, strlen(line.text)) < 0 ? errno : 0;

	if (fd >= 0)
		close(fd);
	return error;
}

/* Returns the last component of the path that a link resolves to, or "". */
struct string link_name(const char *folder, const char *name)
{
	char target[PATH_MAX];

	if (!realpath(format("%s/%s", folder, name).text, target))
		return (struct string) { };
	return format("%s", basename(target));
}

/* Returns the file's first line that matches a shell pattern, or "". */
struct string find_line(const char *folder, const char *name, const char *pattern)
{
	FILE *file = fopen(format("%s/%s", folder, name).text, "r");
	struct string line;
	bool found = false;

	while (file && !found && fgets(line.text, sizeof(line.text), file)) {
		line.text[strcspn(line.text, "\r\n")] = '\0';
		found = !fnmatch(pattern, line.text, 0);
	}
	if (file)
		fclose(file);
	return found ? line : (struct string) { };
}

static int by_version(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

/* Returns the matching paths with lcd2 before lcd10. The caller calls globfree(). */
glob_t find_paths(const char *pattern)
{
	glob_t paths = { };

	if (!glob(pattern, GLOB_BRACE | GLOB_NOSORT, NULL, &paths))
		qsort(paths.gl_pathv, paths.gl_pathc, sizeof(*paths.gl_pathv), by_version);
	return paths;
}
