// SPDX-License-Identifier: GPL-2.0
/*
 * Goes round the pages in a folder, in the order of their names. The folder is read anew at each
 * step, so pages can be added and removed while they are shown.
 */

#include <dirent.h>
#include <fnmatch.h>
#include <sys/stat.h>

#include "common/common.h"
#include "pages/folder.h"

/* Hidden files, and the copies that editors and package managers leave, are no pages. */
static int is_page_name(const struct dirent *entry)
{
	static const char * const others[] = { ".*", "*~", "#*#", "*.dpkg-*" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(others); i++)
		if (!fnmatch(others[i], entry->d_name, 0))
			return false;
	return true;
}

static bool is_file(const char *folder, const char *name)
{
	struct stat status;

	return !stat(format("%s/%s", folder, name).text, &status) && S_ISREG(status.st_mode);
}

/*
 * Replace @name with that of the page after it, or before it. After "" comes the first. Returns
 * the number of pages, or -1 with errno set.
 */
int folder_step(const char *folder, struct string *name, bool backwards)
{
	struct string first = { }, next = { };
	struct dirent **entry;
	int i, order, pages = 0;
	const char *other;
	int count;

	count = scandir(folder, &entry, is_page_name, versionsort);
	for (i = 0; i < count; i++) {
		other = entry[backwards ? count - 1 - i : i]->d_name;
		if (!is_file(folder, other))
			continue;
		if (!pages++)
			first = format("%s", other);
		order = strverscmp(other, name->text);
		if (!*next.text && (backwards ? order < 0 : order > 0))
			next = format("%s", other);
	}
	*name = *next.text ? next : first;
	if (count < 0)
		return -1;
	while (count--)
		free(entry[count]);
	free(entry);
	return pages;
}
