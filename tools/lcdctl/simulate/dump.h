/* SPDX-License-Identifier: GPL-2.0 */
/* Writes the simulated glass to a file, as text. */
#ifndef LCDCTL_DUMP_H
#define LCDCTL_DUMP_H

#include "common/common.h"

FILE *dump_open(const char *path);
void dump_take(void);
bool dump_write(FILE *file);

#endif
