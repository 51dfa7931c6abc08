/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_MERGE_H
#define LCDCTL_MERGE_H

#include "firmware/config.h"

void print_merged(const struct config *config, const struct lines *wanted);

#endif
