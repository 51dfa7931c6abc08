/* SPDX-License-Identifier: GPL-2.0 */
/* Stands in for a request of GPIO lines that includes some of the panel's. */
#ifndef LCDCTL_NODES_LINES_H
#define LCDCTL_NODES_LINES_H

#include "nodes/nodes.h"

/* The state of an open /dev/gpiochipN. */
struct gpiochip {
	struct nodes *nodes;
	int number;
};

u64 lines_flags(const struct gpio_v2_line_config *config, unsigned int index);
int lines_request(struct standin_file *chip, struct standin_call *call,
		  const struct gpio_v2_line_request *wanted, int *place);

#endif
