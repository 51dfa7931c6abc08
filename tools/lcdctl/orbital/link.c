// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps a symbolic link to the pty of lcdctl serve, so that clients have a name that does not
 * change. A link that a killed server has left is replaced, but a running server's is left alone.
 */

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/common.h"
#include "common/files.h"
#include "orbital/link.h"

static struct string target_of(const char *link)
{
	struct string target = { };

	return readlink(link, target.text, sizeof(target.text) - 1) < 0 ? format("%s", "") : target;
}

static bool points_to(const char *link, const char *pty)
{
	return link && !strcmp(target_of(link).text, pty);
}

/* A killed server leaves a link to a pty that is gone, or to a newer pty with the same number. */
static bool is_stale(const char *link, const char *pty)
{
	struct string target = target_of(link);
	struct stat own, other;

	if (!starts_with(target.text, "/dev/pts/") || lstat(link, &own))
		return false;
	return points_to(link, pty) || stat(target.text, &other) || other.st_ctime > own.st_mtime;
}

void orbital_link_make(const char *link, const char *pty)
{
	if (link && is_stale(link, pty))
		unlink(link);
	if (!link || !symlink(pty, link))
		return;
	if (errno == EEXIST)
		errx(EXIT_FAILURE, "%s exists; stop the server that has it, or remove it", link);
	err(EXIT_FAILURE, "%s", link);
}

/* This is also needed for a new pty of the same name, or the link would look stale. */
void orbital_link_move(const char *link, const char *old_pty, const char *pty)
{
	struct string temporary;

	if (!points_to(link, old_pty))
		return;
	/* If the name were missing for a moment, a shell's redirection would create a file. */
	temporary = format("%s.%d", link, getpid());
	if (symlink(pty, temporary.text) || rename(temporary.text, link))
		err(EXIT_FAILURE, "%s", link);
}

void orbital_link_remove(const char *link, const char *pty)
{
	if (points_to(link, pty))
		unlink(link);
}
