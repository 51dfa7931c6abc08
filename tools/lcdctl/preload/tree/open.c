// SPDX-License-Identifier: GPL-2.0
/*
 * Opens a file inside lcdctl simulate. A file in the tree is only a placeholder, which gives the
 * errors of a missing or read-only file. Once it is open, the server is asked for its stand-in.
 */

#include <fcntl.h>
#include <string.h>

#include "preload/files.h"
#include "preload/tree/paths.h"

bool files_include(const char *path)
{
	char room[PATH_ROOM];

	return paths_lead(AT_FDCWD, path, true, room) != path;
}

int files_open(int folder, const char *path, int flags, mode_t mode)
{
	char room[PATH_ROOM];
	const char *led = paths_lead(folder, path, !(flags & O_NOFOLLOW), room);
	int real;

	if (led == path)
		return NEXT(openat, "openat64")(folder, path, flags, mode);

	real = NEXT(openat, "openat64")(AT_FDCWD, led, flags & ~(O_CREAT | O_TRUNC), mode);
	/* That is how sysfs refuses a new file. */
	if (real < 0 && errno == ENOENT && flags & O_CREAT &&
	    !strncmp(paths_outside(led), "/sys/", strlen("/sys/")))
		errno = EACCES;
	if (real < 0 || !paths_of_file(real, room) || !paths_outside(room))
		return real;
	return client_open(paths_outside(room), flags, real, errno);
}
