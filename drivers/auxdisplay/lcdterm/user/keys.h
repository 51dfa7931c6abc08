/* SPDX-License-Identifier: GPL-2.0 */
/* Adds the input device for the buttons on an expander's inputs. */
#ifndef LCDTERM_KEYS_H
#define LCDTERM_KEYS_H

#include "bus/expander.h"
#include "display/display.h"

int devm_lcdterm_keys_add(struct lcdterm_display *display, struct lcdterm_expander *exp);

#endif
