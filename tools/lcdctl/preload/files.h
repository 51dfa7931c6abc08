/* SPDX-License-Identifier: GPL-2.0 */
/* Which files the library offers its server. Each build has its own: devices.c or tree/open.c. */
#ifndef LCDCTL_PRELOAD_FILES_H
#define LCDCTL_PRELOAD_FILES_H

#include <stdbool.h>
#include <sys/types.h>

/* Whether a file of this name may be one of them. */
bool files_include(const char *path);
/* This is openat(), for any file. */
int files_open(int folder, const char *path, int flags, mode_t mode);

#endif
