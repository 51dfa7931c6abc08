// SPDX-License-Identifier: GPL-2.0
/*
 * Looks at a program before it is executed. The preloaded library calls this after a vfork(), so it
 * must not allocate. Whatever cannot be read or is no ELF file, such as a script, counts as
 * followed.
 */

#include <fcntl.h>
#include <limits.h>
#include <linux/elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "standin/binary.h"

#if __SIZEOF_POINTER__ == 8
#define OWN_CLASS	ELFCLASS64
#define FILE_HEADER	struct elf64_hdr
#define SEGMENT		struct elf64_phdr
#else
#define OWN_CLASS	ELFCLASS32
#define FILE_HEADER	struct elf32_hdr
#define SEGMENT		struct elf32_phdr
#endif

static enum standin_escape inspect(int fd)
{
	FILE_HEADER header;
	SEGMENT segment;
	unsigned int i;

	if (pread(fd, &header, sizeof(header), 0) != sizeof(header) ||
	    memcmp(header.e_ident, ELFMAG, SELFMAG))
		return STANDIN_FOLLOWED;
	if (header.e_ident[EI_CLASS] != OWN_CLASS)
		return STANDIN_FOREIGN;

	for (i = 0; i < header.e_phnum; i++)
		if (pread(fd, &segment, sizeof(segment),
			  header.e_phoff + i * sizeof(segment)) != sizeof(segment) ||
		    segment.p_type == PT_INTERP)
			return STANDIN_FOLLOWED;
	return STANDIN_STATIC;
}

enum standin_escape binary_at(const char *path)
{
	enum standin_escape escape;
	struct stat64 status;
	int fd;

	if (stat64(path, &status) || !S_ISREG(status.st_mode))
		return STANDIN_FOLLOWED;
	if (status.st_mode & S_ISUID)
		return STANDIN_PRIVILEGED;

	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return STANDIN_FOLLOWED;
	escape = inspect(fd);
	close(fd);
	return escape;
}

/* Look at the program that execvp() would find. */
enum standin_escape binary_named(const char *name)
{
	const char *folder = getenv("PATH") ?: "/bin:/usr/bin", *end;
	char path[PATH_MAX];

	if (strchr(name, '/'))
		return binary_at(name);
	for (; *folder; folder = end + !!*end) {
		end = strchrnul(folder, ':');
		snprintf(path, sizeof(path), "%.*s/%s", (int)(end - folder), folder, name);
		if (!access(path, X_OK))
			return binary_at(path);
	}
	return STANDIN_FOLLOWED;
}
