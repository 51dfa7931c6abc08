/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_KEYS_H
#define LCDTERM_KEYS_H

#include "bus/bus.h"
#include "display/display.h"

int devm_lcdterm_keys_add(struct lcdterm_display *display, struct lcdterm_bus *bus);

#endif
