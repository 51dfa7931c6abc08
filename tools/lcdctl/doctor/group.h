/* SPDX-License-Identifier: GPL-2.0 */
/* Says why the group lcdterm gives the user no access to a file. */
#ifndef LCDCTL_GROUP_H
#define LCDCTL_GROUP_H

#include <stdbool.h>
#include <sys/types.h>

#define GROUP_READ	0040
#define GROUP_WRITE	0020

bool group_may(const char *path, mode_t permission);
void explain_group(bool rule_has_run);

#endif
