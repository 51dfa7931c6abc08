/* SPDX-License-Identifier: GPL-2.0 */
/* Shows a kernel panic on a display. */
#ifndef LCDTERM_PANIC_H
#define LCDTERM_PANIC_H

#include "bus/gpio-strobes.h"
#include "display/display.h"
#include "light/light.h"

int devm_lcdterm_panic_add(struct lcdterm_display *display, struct lcdterm_pins *pins,
			   struct lcdterm_lights *lights);

#endif
