// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces each of the C library's ways to open a file. The real file is always opened first, so
 * the server can reach no more through it than the program itself could.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "preload/client.h"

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
FILE *our_fopen(const char *path, const char *mode) REPLACES("fopen");
FILE *our_fopen64(const char *path, const char *mode) REPLACES("fopen64") __alias("fopen");
#pragma GCC visibility pop

/* Find a device's own path, which a link or a relative path would hide. */
static bool name_device(int fd, char *path, size_t room)
{
	char link[sizeof("/proc/self/fd/2147483647")];
	struct stat64 status;
	ssize_t len;

	if (fstat64(fd, &status) || !S_ISCHR(status.st_mode))
		return false;
	snprintf(link, sizeof(link), "/proc/self/fd/%d", fd);
	len = readlink(link, path, room - 1);
	path[max(len, 0)] = '\0';
	return len > 0;
}

/* Returns what the program gets for opening @path, where the C library's result is @real. */
static int offer(const char *path, int real, int flags)
{
	int error = errno, fd = STANDIN_DECLINED;
	char device[NAME_MAX];

	if (real >= 0 && name_device(real, device, sizeof(device)))
		path = device;
	if (path && !(flags & (O_PATH | O_DIRECTORY)) && client_wants(path))
		fd = client_open(path, real, error);
	errno = error;
	if (fd == STANDIN_DECLINED)
		return real;

	if (fd < 0) {
		if (real >= 0)
			close(real);
		errno = -fd;
		return -1;
	}
	/* The program expects the lowest free number, which the real file has. */
	if (real >= 0) {
		dup3(fd, real, O_CLOEXEC);
		close(fd);
		fd = real;
	}
	fcntl(fd, F_SETFD, flags & O_CLOEXEC ? FD_CLOEXEC : 0);
	fcntl(fd, F_SETFL, flags & O_NONBLOCK);
	return fd;
}

static int open_file(int folder, const char *path, int flags, mode_t mode)
{
	/* A device that is missing must not become an ordinary file. */
	if (flags & O_CREAT && path && client_wants(path))
		flags &= ~O_CREAT;
	return offer(path, NEXT(our_openat, "openat64")(folder, path, flags, mode), flags);
}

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
	return open_file(AT_FDCWD, path, flags, mode);
}

int our_openat(int folder, const char *path, int flags, ...)
{
	va_list rest;
	mode_t mode;

	va_start(rest, flags);
	mode = mode_of(flags, rest);
	va_end(rest);
	return open_file(folder, path, flags, mode);
}

int our_open_2(const char *path, int flags)
{
	return open_file(AT_FDCWD, path, flags, 0);
}

int our_openat_2(int folder, const char *path, int flags)
{
	return open_file(folder, path, flags, 0);
}

FILE *our_fopen(const char *path, const char *mode)
{
	int fd, access = strchr(mode, '+') ? O_RDWR : *mode == 'r' ? O_RDONLY : O_WRONLY;

	if (!path || !client_wants(path))
		return NEXT(our_fopen, "fopen64")(path, mode);
	fd = open_file(AT_FDCWD, path, access | (strchr(mode, 'e') ? O_CLOEXEC : 0), 0);
	return fd < 0 ? NULL : fdopen(fd, mode);
}
