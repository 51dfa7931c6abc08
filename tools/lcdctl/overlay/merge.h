/* SPDX-License-Identifier: GPL-2.0 */
/* Prints config.txt with new lines in lcdterm-setup's block. */
#ifndef LCDCTL_MERGE_H
#define LCDCTL_MERGE_H

#include "firmware/config.h"

void print_merged(const struct config *config, const struct lines *wanted);

#endif
