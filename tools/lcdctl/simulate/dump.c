// SPDX-License-Identifier: GPL-2.0
/* The file is opened before the program starts, but keeps its old text until the new is there. */

#include <sys/stat.h>
#include <unistd.h>

#include "kernel/machine.h"
#include "simulate/dump.h"
#include "simulate/shapes.h"
#include "terminal/utf8-decoder.h"
#include "virtual/panel.h"

static char text[LCDTERM_MAX_ROWS * (LCDTERM_DDRAM_SIZE * LCDTERM_UTF8_MAX + 1) + 1];

static bool is_same(const struct stat *file, int fd)
{
	struct stat other;

	return !fstat(fd, &other) && other.st_dev == file->st_dev && other.st_ino == file->st_ino;
}

/* Exits if the file cannot be written. "-" is standard output. */
FILE *dump_open(const char *path)
{
	struct stat status;
	FILE *file;

	if (!strcmp(path, "-"))
		return stdout;
	if (!stat(path, &status)) {
		/* Opening one of these anew would write over the program's own output. */
		if (is_same(&status, STDOUT_FILENO))
			return stdout;
		if (is_same(&status, STDERR_FILENO))
			return stderr;
		if ((S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode)) &&
		    strcmp(path, "/dev/null"))
			errx(EXIT_USAGE, "--dump takes a file, and %s is a device", path);
	}
	file = fopen(path, "ae");
	if (!file)
		err(EXIT_FAILURE, "%s", path);
	return file;
}

/* Note what the glass shows now. */
void dump_take(void)
{
	const struct lcdterm_layout *layout = &machine_panel()->schematic.layout;
	unsigned int row, col;
	char *end = text;

	for (row = 0; row < layout->rows; row++) {
		for (col = 0; col < layout->cols; col++)
			end += lcdterm_encode_utf8(shapes_character(row, col), end);
		*end++ = '\n';
	}
}

/* Returns false, with errno set, if that fails. */
bool dump_write(FILE *file)
{
	struct stat status;

	if (file != stdout && file != stderr && !fstat(fileno(file), &status) &&
	    S_ISREG(status.st_mode) && ftruncate(fileno(file), 0))
		return false;
	return dprintf(fileno(file), "%s", text) >= 0;
}
