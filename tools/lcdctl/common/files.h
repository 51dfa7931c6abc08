/* SPDX-License-Identifier: GPL-2.0 */
/* Short strings, and the small files, links and folders of sysfs and procfs. */
#ifndef LCDCTL_FILES_H
#define LCDCTL_FILES_H

#include <glob.h>
#include <linux/compiler.h>
#include <stdbool.h>
#include <sys/types.h>

/* A string that can be returned and copied, with nothing to free. Longer text is cut off. */
struct string {
	char text[1024];
};

__printf(1, 2) struct string format(const char *fmt, ...);
struct string trim(const char *text);
bool starts_with(const char *text, const char *lead);

/* These take a folder, and the name of something in it. */
bool exists(const char *folder, const char *name);
ssize_t read_bytes(const char *folder, const char *name, void *buffer, size_t size);
struct string read_text(const char *folder, const char *name);
int write_text(const char *folder, const char *name, const char *text);
struct string link_name(const char *folder, const char *name);
struct string find_line(const char *folder, const char *name, const char *pattern);

glob_t find_paths(const char *pattern);

#endif
