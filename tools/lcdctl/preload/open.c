// SPDX-License-Identifier: GPL-2.0
/* Replaces each of the C library's ways to open a file. */

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "preload/client.h"
#include "preload/files.h"

#pragma GCC visibility push(default)
int our_open(const char *path, int flags, ...) REPLACES("open");
int our_open64(const char *path, int flags, ...) REPLACES("open64") __alias("open");
int our_openat(int folder, const char *path, int flags, ...) REPLACES("openat");
int our_openat64(int folder, const char *path, int flags, ...)
	REPLACES("openat64") __alias("openat");
/* _FORTIFY_SOURCE calls these. */
int our_open_2(const char *path, int flags) REPLACES("__open_2");
int our_open64_2(const char *path, int flags) REPLACES("__open64_2") __alias("__open_2");
int our_openat_2(int folder, const char *path, int flags) REPLACES("__openat_2");
int our_openat64_2(int folder, const char *path, int flags)
	REPLACES("__openat64_2") __alias("__openat_2");
int our_creat(const char *path, mode_t mode) REPLACES("creat");
int our_creat64(const char *path, mode_t mode) REPLACES("creat64") __alias("creat");
FILE *our_fopen(const char *path, const char *mode) REPLACES("fopen");
FILE *our_fopen64(const char *path, const char *mode) REPLACES("fopen64") __alias("fopen");
FILE *our_freopen(const char *path, const char *mode, FILE *stream) REPLACES("freopen");
FILE *our_freopen64(const char *path, const char *mode, FILE *stream)
	REPLACES("freopen64") __alias("freopen");
#pragma GCC visibility pop

static mode_t mode_of(int flags, va_list rest)
{
	return flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, mode_t) : 0;
}

int our_open(const char *path, int flags, ...)
{
	va_list rest;
	mode_t mode;

	va_start(rest, flags);
	mode = mode_of(flags, rest);
	va_end(rest);
	return files_open(AT_FDCWD, path, flags, mode);
}

int our_openat(int folder, const char *path, int flags, ...)
{
	va_list rest;
	mode_t mode;

	va_start(rest, flags);
	mode = mode_of(flags, rest);
	va_end(rest);
	return files_open(folder, path, flags, mode);
}

int our_open_2(const char *path, int flags)
{
	return files_open(AT_FDCWD, path, flags, 0);
}

int our_openat_2(int folder, const char *path, int flags)
{
	return files_open(folder, path, flags, 0);
}

int our_creat(const char *path, mode_t mode)
{
	return files_open(AT_FDCWD, path, O_WRONLY | O_CREAT | O_TRUNC, mode);
}

static int open_for_stream(const char *path, const char *mode)
{
	int flags = strchr(mode, '+') ? O_RDWR : *mode == 'r' ? O_RDONLY : O_WRONLY;

	flags |= (*mode == 'r' ? 0 : O_CREAT) | (strchr(mode, 'e') ? O_CLOEXEC : 0);
	return files_open(AT_FDCWD, path, flags, 0);
}

FILE *our_fopen(const char *path, const char *mode)
{
	int fd;

	if (!path || !files_include(path))
		return NEXT(our_fopen, "fopen64")(path, mode);
	fd = open_for_stream(path, mode);
	return fd < 0 ? NULL : fdopen(fd, mode);
}

FILE *our_freopen(const char *path, const char *mode, FILE *stream)
{
	int fd;

	if (!path || !files_include(path))
		return NEXT(our_freopen, "freopen64")(path, mode, stream);
	fd = open_for_stream(path, mode);
	if (fd < 0)
		return NULL;
	/* The C library sets the stream up, and the file beneath it is then exchanged. */
	stream = NEXT(our_freopen, "freopen64")("/dev/null", mode, stream);
	if (stream)
		dup3(fd, fileno(stream), strchr(mode, 'e') ? O_CLOEXEC : 0);
	close(fd);
	return stream;
}
