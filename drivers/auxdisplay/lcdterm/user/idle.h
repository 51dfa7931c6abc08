/* SPDX-License-Identifier: GPL-2.0 */
/* The idle timeout, and the keys that restart it. */
#ifndef LCDTERM_IDLE_H
#define LCDTERM_IDLE_H

#include "display/display.h"

int lcdterm_idle_set_timeout(struct lcdterm_display *display, u32 ms);
int devm_lcdterm_idle_add(struct lcdterm_display *display);

#endif
