/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_NODE_H
#define LCDTERM_NODE_H

#include "display/display.h"

int devm_lcdterm_node_add(struct lcdterm_display *display);

#endif
