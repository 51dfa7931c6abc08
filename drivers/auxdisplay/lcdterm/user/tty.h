/* SPDX-License-Identifier: GPL-2.0 */
/* Registers a display's /dev/ttyLCDN, until the device is unbound. */
#ifndef LCDTERM_TTY_H
#define LCDTERM_TTY_H

#include "display/display.h"

int devm_lcdterm_tty_add(struct lcdterm_display *display);

#endif
