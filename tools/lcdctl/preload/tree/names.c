// SPDX-License-Identifier: GPL-2.0
/* Replaces the calls that look at a path without opening it, so that they find the tree. */

#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "preload/tree/paths.h"

#pragma GCC visibility push(default)
int our_faccessat(int folder, const char *path, int mode, int flags) REPLACES("faccessat");
int our_access(const char *path, int mode) REPLACES("access");
int our_eaccess(const char *path, int mode) REPLACES("eaccess");
int our_euidaccess(const char *path, int mode) REPLACES("euidaccess") __alias("eaccess");
int our_chdir(const char *path) REPLACES("chdir");
ssize_t our_readlinkat(int folder, const char *path, char *target, size_t len)
	REPLACES("readlinkat");
ssize_t our_readlink(const char *path, char *target, size_t len) REPLACES("readlink");
char *our_realpath(const char *path, char *found) REPLACES("realpath");
/* _FORTIFY_SOURCE calls this. */
char *our_realpath_chk(const char *path, char *found, size_t room) REPLACES("__realpath_chk");
/* ls -l calls these. */
ssize_t our_getxattr(const char *path, const char *name, void *value, size_t len)
	REPLACES("getxattr");
ssize_t our_lgetxattr(const char *path, const char *name, void *value, size_t len)
	REPLACES("lgetxattr");
ssize_t our_listxattr(const char *path, char *list, size_t len) REPLACES("listxattr");
ssize_t our_llistxattr(const char *path, char *list, size_t len) REPLACES("llistxattr");
#pragma GCC visibility pop

int our_faccessat(int folder, const char *path, int mode, int flags)
{
	char room[PATH_ROOM];

	path = paths_lead(folder, path, !(flags & AT_SYMLINK_NOFOLLOW), room);
	return NEXT(our_faccessat, "faccessat")(folder, path, mode, flags);
}

int our_access(const char *path, int mode)
{
	char room[PATH_ROOM];

	return NEXT(our_access, "access")(paths_lead(AT_FDCWD, path, true, room), mode);
}

int our_eaccess(const char *path, int mode)
{
	char room[PATH_ROOM];

	return NEXT(our_eaccess, "eaccess")(paths_lead(AT_FDCWD, path, true, room), mode);
}

int our_chdir(const char *path)
{
	char room[PATH_ROOM];

	return NEXT(our_chdir, "chdir")(paths_lead(AT_FDCWD, path, true, room));
}

/* The tree's links are relative, as those of sysfs are, so their targets need no change. */
ssize_t our_readlinkat(int folder, const char *path, char *target, size_t len)
{
	char room[PATH_ROOM];

	path = paths_lead(folder, path, false, room);
	return NEXT(our_readlinkat, "readlinkat")(folder, path, target, len);
}

ssize_t our_readlink(const char *path, char *target, size_t len)
{
	return our_readlinkat(AT_FDCWD, path, target, len);
}

/* dlsym() may find the oldest version of realpath(), which does not allocate its result. */
char *our_realpath(const char *path, char *found)
{
	char room[PATH_ROOM], real[PATH_MAX];
	const char *name;

	if (!NEXT(our_realpath, "realpath")(paths_lead(AT_FDCWD, path, true, room), real))
		return NULL;
	name = paths_outside(real) ?: real;
	return found ? memcpy(found, name, strlen(name) + 1) : strdup(name);
}

char *our_realpath_chk(const char *path, char *found, size_t room)
{
	if (room < PATH_MAX)
		return NEXT(our_realpath_chk, "__realpath_chk")(path, found, room);
	return our_realpath(path, found);
}

ssize_t our_getxattr(const char *path, const char *name, void *value, size_t len)
{
	char room[PATH_ROOM];

	path = paths_lead(AT_FDCWD, path, true, room);
	return NEXT(our_getxattr, "getxattr")(path, name, value, len);
}

ssize_t our_lgetxattr(const char *path, const char *name, void *value, size_t len)
{
	char room[PATH_ROOM];

	path = paths_lead(AT_FDCWD, path, false, room);
	return NEXT(our_lgetxattr, "lgetxattr")(path, name, value, len);
}

ssize_t our_listxattr(const char *path, char *list, size_t len)
{
	char room[PATH_ROOM];

	return NEXT(our_listxattr, "listxattr")(paths_lead(AT_FDCWD, path, true, room), list, len);
}

ssize_t our_llistxattr(const char *path, char *list, size_t len)
{
	char room[PATH_ROOM];

	path = paths_lead(AT_FDCWD, path, false, room);
	return NEXT(our_llistxattr, "llistxattr")(path, list, len);
}
