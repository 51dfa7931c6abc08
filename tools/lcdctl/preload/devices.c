// SPDX-License-Identifier: GPL-2.0
/*
 * Offers the server of lcdctl adopt the devices that its variable has patterns for. The real file
 * is always opened first, so the server can reach no more through it than the program itself could.
 */

#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "preload/client.h"
#include "preload/files.h"

bool files_include(const char *path)
{
	const char *next = client_files() ?: "";
	char pattern[NAME_MAX];
	size_t len;

	for (; *next; next += len + !!next[len]) {
		len = min(strcspn(next, " "), sizeof(pattern) - 1);
		*(char *)mempcpy(pattern, next, len) = '\0';
		if (!fnmatch(pattern, path, 0))
			return true;
	}
	return false;
}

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

int files_open(int folder, const char *path, int flags, mode_t mode)
{
	char device[NAME_MAX];
	int real, error;

	/* A device that is missing must not become an ordinary file. */
	if (flags & O_CREAT && path && files_include(path))
		flags &= ~O_CREAT;
	real = NEXT(openat, "openat64")(folder, path, flags, mode);
	error = errno;
	if (real >= 0 && name_device(real, device, sizeof(device)))
		path = device;
	if (path && files_include(path))
		return client_open(path, flags, real, error);
	errno = error;
	return real;
}
