// SPDX-License-Identifier: GPL-2.0
/*
 * The udev rule gives a display's files to the group lcdterm. When the user may not open one, this
 * tells lcdctl doctor whether the rule or the user's membership is missing.
 */

#include <grp.h>
#include <pwd.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor/group.h"
#include "doctor/report.h"

#define GROUP	"lcdterm"

static bool is_member(const char *user)
{
	struct group *group = getgrnam(GROUP);
	char **member;

	for (member = group ? group->gr_mem : NULL; member && *member; member++)
		if (!strcmp(*member, user))
			return true;
	return false;
}

/* @permission is GROUP_READ or GROUP_WRITE. */
bool group_may(const char *path, mode_t permission)
{
	struct group *group = getgrnam(GROUP);
	struct stat status;

	return group && !stat(path, &status) && status.st_gid == group->gr_gid &&
	       (status.st_mode & permission);
}

void explain_group(bool rule_has_run)
{
	struct passwd *self = getpwuid(getuid());
	const char *user = self ? self->pw_name : "$USER";

	if (!rule_has_run)
		remedy("The udev rule has not run: sudo lcdterm-setup install");
	else if (is_member(user))
		remedy("You have joined the group " GROUP " since you logged in. Log in again.");
	else
		remedy("Join the group, and log in again: sudo usermod -aG " GROUP " %s", user);
}
