/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BLOCK_H
#define LCDCTL_BLOCK_H

#include "firmware/lines.h"

/* The one setting in a block that is no part of an overlay. */
#define BUS_0_LINE	"dtparam=i2c_vc=on"

unsigned int block_find(struct lines *lines);
void block_print(const struct lines *settings, const char *line_end);

#endif
