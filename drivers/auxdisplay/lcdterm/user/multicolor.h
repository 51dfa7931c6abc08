/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_MULTICOLOR_H
#define LCDTERM_MULTICOLOR_H

#include "display/display.h"

int devm_lcdterm_multicolor_add(struct lcdterm_display *display);

#endif
