// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces stat() and its relatives, so that a device in the tree looks like one, and so does its
 * stand-in. On a 64-bit system all but statx() fill in the kernel's own struct stat.
 */

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "preload/tree/paths.h"

#ifdef SYS_newfstatat

#pragma GCC visibility push(default)
int our_fstatat(int folder, const char *path, struct stat *status, int flags) REPLACES("fstatat");
int our_fstatat64(int folder, const char *path, struct stat *status, int flags)
	REPLACES("fstatat64") __alias("fstatat");
int our_stat(const char *path, struct stat *status) REPLACES("stat");
int our_stat64(const char *path, struct stat *status) REPLACES("stat64") __alias("stat");
int our_lstat(const char *path, struct stat *status) REPLACES("lstat");
int our_lstat64(const char *path, struct stat *status) REPLACES("lstat64") __alias("lstat");
int our_fstat(int fd, struct stat *status) REPLACES("fstat");
int our_fstat64(int fd, struct stat *status) REPLACES("fstat64") __alias("fstat");
int our_statx(int folder, const char *path, int flags, unsigned int mask, struct statx *status)
	REPLACES("statx");
/* Programs that were built for glibc before 2.33 call these. */
int our_fxstatat(int version, int folder, const char *path, struct stat *status, int flags)
	REPLACES("__fxstatat");
int our_fxstatat64(int version, int folder, const char *path, struct stat *status, int flags)
	REPLACES("__fxstatat64") __alias("__fxstatat");
int our_xstat(int version, const char *path, struct stat *status) REPLACES("__xstat");
int our_xstat64(int version, const char *path, struct stat *status)
	REPLACES("__xstat64") __alias("__xstat");
int our_lxstat(int version, const char *path, struct stat *status) REPLACES("__lxstat");
int our_lxstat64(int version, const char *path, struct stat *status)
	REPLACES("__lxstat64") __alias("__lxstat");
int our_fxstat(int version, int fd, struct stat *status) REPLACES("__fxstat");
int our_fxstat64(int version, int fd, struct stat *status)
	REPLACES("__fxstat64") __alias("__fxstat");
#pragma GCC visibility pop

/* Returns the path of the placeholder that is meant, or else @path itself. */
static const char *lead(int folder, const char *path, int flags, char *room)
{
	char name[PATH_ROOM];

	if (flags & AT_EMPTY_PATH && (!path || !*path) && paths_of_stand_in(folder, name))
		return paths_lead(AT_FDCWD, name, false, room);
	return paths_lead(folder, path, !(flags & AT_SYMLINK_NOFOLLOW), room);
}

static bool is_device(mode_t mode)
{
	return S_ISREG(mode) && mode & STANDIN_DEVICE_MARK;
}

int our_fstatat(int folder, const char *path, struct stat *status, int flags)
{
	char room[PATH_ROOM];
	const char *led = lead(folder, path, flags, room);
	int result = syscall(SYS_newfstatat, folder, led, status, flags);

	if (!result && led == room && is_device(status->st_mode)) {
		status->st_mode = S_IFCHR | (status->st_mode & ACCESSPERMS);
		status->st_rdev = status->st_size;
		status->st_size = 0;
	}
	return result;
}

int our_statx(int folder, const char *path, int flags, unsigned int mask, struct statx *status)
{
	char room[PATH_ROOM];
	const char *led = lead(folder, path, flags, room);
	int result = NEXT(our_statx, "statx")(folder, led, flags, mask, status);

	if (!result && led == room && is_device(status->stx_mode)) {
		status->stx_mode = S_IFCHR | (status->stx_mode & ACCESSPERMS);
		status->stx_rdev_major = major(status->stx_size);
		status->stx_rdev_minor = minor(status->stx_size);
		status->stx_size = 0;
	}
	return result;
}

int our_stat(const char *path, struct stat *status)
{
	return our_fstatat(AT_FDCWD, path, status, 0);
}

int our_lstat(const char *path, struct stat *status)
{
	return our_fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
}

int our_fstat(int fd, struct stat *status)
{
	return fd < 0 ? with_errno(-EBADF) : our_fstatat(fd, "", status, AT_EMPTY_PATH);
}

int our_fxstatat(int version, int folder, const char *path, struct stat *status, int flags)
{
	return our_fstatat(folder, path, status, flags);
}

int our_xstat(int version, const char *path, struct stat *status)
{
	return our_stat(path, status);
}

int our_lxstat(int version, const char *path, struct stat *status)
{
	return our_lstat(path, status);
}

int our_fxstat(int version, int fd, struct stat *status)
{
	return our_fstat(fd, status);
}

#endif
