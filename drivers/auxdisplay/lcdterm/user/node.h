/* SPDX-License-Identifier: GPL-2.0 */
/* Registers a display's /dev/lcdN, and /dev/lcd for display 0, until the device is unbound. */
#ifndef LCDTERM_NODE_H
#define LCDTERM_NODE_H

#include "display/display.h"

int devm_lcdterm_node_add(struct lcdterm_display *display);

#endif
