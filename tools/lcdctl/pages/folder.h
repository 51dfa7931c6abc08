/* SPDX-License-Identifier: GPL-2.0 */
/* The files of a folder of pages. */
#ifndef LCDCTL_FOLDER_H
#define LCDCTL_FOLDER_H

#include "common/files.h"

int folder_step(const char *folder, struct string *name, bool backwards);

#endif
