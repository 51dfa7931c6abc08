/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the memory that an ioctl reads and writes. */
#ifndef LCDCTL_ARGUMENTS_H
#define LCDCTL_ARGUMENTS_H

#include "preload/client.h"

bool arguments_are_known(unsigned int command);
int arguments_gather(struct regions *regions, unsigned int command, void *argument);

#endif
