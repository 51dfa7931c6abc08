/* SPDX-License-Identifier: GPL-2.0 */
/* Finds and prints the block of lines that lcdterm-setup keeps in config.txt. */
#ifndef LCDCTL_BLOCK_H
#define LCDCTL_BLOCK_H

#include "firmware/lines.h"

/* This turns I2C bus 0 on. It is the only setting in a block that is not part of an overlay. */
#define BUS_0_LINE	"dtparam=i2c_vc=on"

unsigned int block_find(struct lines *lines);
void block_print(const struct lines *settings, const char *line_end);

#endif
