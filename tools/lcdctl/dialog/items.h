/* SPDX-License-Identifier: GPL-2.0 */
/* The items of a menu. */
#ifndef LCDCTL_ITEMS_H
#define LCDCTL_ITEMS_H

#include "cli/command.h"

struct items {
	/* Each as it is to be printed. None is blank. */
	char **text;
	unsigned int count;
};

struct items items_of_operands(const struct operands *operands);
struct items items_of_input(void);

#endif
