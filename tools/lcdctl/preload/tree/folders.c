// SPDX-License-Identifier: GPL-2.0
/* Replaces the calls that list folders, so that /dev has the simulation's devices among its own. */

#include <dirent.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "preload/tree/paths.h"

#pragma GCC visibility push(default)
int our_scandir(const char *path, void *list, void *choose, void *compare) REPLACES("scandir");
int our_scandir64(const char *path, void *list, void *choose, void *compare) REPLACES("scandir64");
DIR *our_opendir(const char *path) REPLACES("opendir");
int our_glob(const char *pattern, int flags, void *complain, glob64_t *paths) REPLACES("glob64");
#if __SIZEOF_POINTER__ == 8
int our_glob_narrow(const char *pattern, int flags, void *complain, glob64_t *paths)
	REPLACES("glob") __alias("glob64");
#endif
#pragma GCC visibility pop

/* Give the tree's copy of a folder a link to each real entry that the simulation does not hide. */
static void mirror(const char *folder)
{
	DIR *real = NEXT(our_opendir, "opendir")(folder);
	char path[PATH_ROOM + NAME_MAX];
	const struct dirent *entry;

	while (real && (entry = readdir(real))) {
		snprintf(path, sizeof(path), "%s%s/%s", client_files(), folder, entry->d_name);
		if (paths_are_taken(paths_outside(path)))
			continue;
		if (symlink(paths_outside(path), path) && errno != EEXIST)
			break;
	}
	if (real)
		closedir(real);
}

/* Returns the folder to list in place of @path. It leaves errno as it is. */
static const char *lead(const char *path, char *room)
{
	static const char * const shared[] = { "/dev", "/dev/input" };
	const char *led = paths_lead(AT_FDCWD, path, true, room);
	int error = errno;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(shared) && led == path; i++) {
		if (strcmp(room, shared[i]))
			continue;
		mirror(shared[i]);
		snprintf(room, PATH_ROOM, "%s%s", client_files(), shared[i]);
		led = room;
	}
	errno = error;
	return led;
}

DIR *our_opendir(const char *path)
{
	char room[PATH_ROOM];

	return NEXT(our_opendir, "opendir")(lead(path, room));
}

int our_scandir(const char *path, void *list, void *choose, void *compare)
{
	char room[PATH_ROOM];

	return NEXT(our_scandir, "scandir")(lead(path, room), list, choose, compare);
}

int our_scandir64(const char *path, void *list, void *choose, void *compare)
{
	char room[PATH_ROOM];

	return NEXT(our_scandir64, "scandir64")(lead(path, room), list, choose, compare);
}

/* glob() calls the C library's functions directly, unless it is given others. */
int our_glob(const char *pattern, int flags, void *complain, glob64_t *paths)
{
	if (!(flags & GLOB_ALTDIRFUNC)) {
		paths->gl_opendir = (void *)our_opendir;
		paths->gl_readdir = (void *)readdir64;
		paths->gl_closedir = (void *)closedir;
		paths->gl_stat = stat64;
		paths->gl_lstat = lstat64;
	}
	return NEXT(our_glob, "glob64")(pattern, flags | GLOB_ALTDIRFUNC, complain, paths);
}
