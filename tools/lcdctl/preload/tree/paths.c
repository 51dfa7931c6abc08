// SPDX-License-Identifier: GPL-2.0
/*
 * The simulation's files are in a temporary folder, its tree, which has a dev and a sys of its own.
 * Every path that could reach a display or a bus is led there, whether or not the tree has it. So
 * this computer's own are hidden, and all else in /dev and /sys stays in view.
 */

#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "preload/tree/paths.h"

#define MAX_LINKS	8

static const char * const taken[] = {
	"/dev/lcd*", "/dev/ttyLCD*", "/dev/input/event190",
	"/dev/i2c*", "/dev/gpio*", "/dev/spidev*", "/dev/mem", "/dev/pig*",
	"/sys/class/misc", "/sys/class/leds", "/sys/class/gpio", "/sys/class/pwm",
	"/sys/bus/gpio", "/sys/bus/i2c", "/sys/bus/platform", "/sys/dev/char/511:0",
	"/sys/module/lcdterm", "/sys/devices/platform/lcdterm*",
	"/sys/*/misc/lcd*", "/sys/*/leds/lcd*", "/proc/cpuinfo",
};

/* Whether an absolute path, and all beneath it, belongs to the simulation. */
bool paths_are_taken(const char *path)
{
	unsigned int i;

	/* Comparing the first characters spares most paths the slower fnmatch(). */
	for (i = 0; i < ARRAY_SIZE(taken); i++)
		if (!strncmp(taken[i], path, strlen("/dev/")) && !fnmatch(taken[i], path, 0))
			return true;
	return false;
}

/* Returns what the program calls a path in the tree, or NULL for any other. */
const char *paths_outside(const char *path)
{
	const char *tree = client_files();
	size_t len = tree ? strlen(tree) : 0;

	return tree && !strncmp(path, tree, len) && path[len] == '/' ? path + len : NULL;
}

/* readlink() is replaced, and its replacement calls this file. */
static bool read_link(const char *path, char *room)
{
	long len = syscall(SYS_readlinkat, AT_FDCWD, path, room, PATH_ROOM - 1);

	room[max(len, 0)] = '\0';
	return len > 0 && len < PATH_ROOM - 1;
}

/* Find the real path of an open file, or of the working folder. */
bool paths_of_file(int fd, char *room)
{
	char link[sizeof("/proc/self/fd/2147483647")];

	if (fd == AT_FDCWD)
		return syscall(SYS_getcwd, room, PATH_ROOM) > 0;
	snprintf(link, sizeof(link), "/proc/self/fd/%d", fd);
	return read_link(link, room);
}

/* Find the path by which a file of the server's was opened. */
bool paths_of_stand_in(int fd, char *room)
{
	struct standin_request request = { .operation = STANDIN_NAME };
	struct regions regions = { };

	regions_add_output(&regions, room, PATH_ROOM);
	return client_owns(fd) && client_call(fd, request, &regions) > 0;
}

enum outcome { OUTSIDE, IN_TREE, TOO_LONG };

/*
 * Go along @path from the absolute path @at, which is "" for the root. Once that has led into the
 * tree, the rest is appended as it is, for the kernel to follow the tree's own links.
 */
static enum outcome walk(char *at, const char *path)
{
	size_t len, tree_len = strlen(client_files());

	if (*path == '/' || !strcmp(at, "/"))
		*at = '\0';
	if (tree_len + strlen(at) + strlen(path) + 2 >= PATH_ROOM)
		return TOO_LONG;
	for (; !paths_outside(at); path += len) {
		path += strspn(path, "/");
		len = strcspn(path, "/");
		if (!len)
			return OUTSIDE;
		if (len == 2 && !strncmp(path, "..", len))
			*(strrchr(at, '/') ?: at) = '\0';
		else if (len > 1 || *path != '.')
			strncat(strcat(at, "/"), path, len);
		if (paths_are_taken(at)) {
			memmove(at + tree_len, at, strlen(at) + 1);
			memcpy(at, client_files(), tree_len);
		}
	}
	strcat(strcat(at, *path && *path != '/' ? "/" : ""), path);
	return IN_TREE;
}

/* A socket cannot be opened again through /dev/stdout and the like, but its name can. */
static bool follow_link(const char *at, char *target)
{
	const char *last = strrchr(at, '/');

	if (!fnmatch("/dev/fd/[0-9]*", at, 0) || !fnmatch("/proc/self/fd/[0-9]*", at, 0))
		return paths_of_stand_in(atoi(last + 1), target);
	return last && read_link(at, target);
}

/*
 * Returns the path in the tree, which is then in @room. Any other path is returned itself, and
 * @room gets its absolute form. With @follow, a link at the end of @path counts as its target. It
 * leaves errno as it is.
 */
const char *paths_lead(int folder, const char *path, bool follow, char *room)
{
	enum outcome outcome = TOO_LONG;
	int links, error = errno;
	char target[PATH_ROOM];

	*room = '\0';
	if (client_files() && path && *path && (*path == '/' || paths_of_file(folder, room)))
		outcome = walk(room, path);
	for (links = 0; outcome == OUTSIDE && follow && links < MAX_LINKS; links++) {
		if (!follow_link(room, target))
			break;
		*strrchr(room, '/') = '\0';
		outcome = walk(room, target);
	}
	if (outcome == TOO_LONG)
		*room = '\0';
	errno = error;
	return outcome == IN_TREE ? room : path;
}
