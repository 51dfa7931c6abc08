/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight's LED class devices, and how the rest of user/ keeps them up to date. */
#ifndef LCDTERM_LEDS_H
#define LCDTERM_LEDS_H

#include "display/display.h"

int devm_lcdterm_leds_add(struct lcdterm_display *display);
void lcdterm_multicolor_update(struct lcdterm_display *display);

/* lcdterm_display_commit(), for a change that may have touched the light's level or colour. */
static inline void lcdterm_commit_with_light(struct lcdterm_display *display)
{
	if (IS_ENABLED(CONFIG_LEDS_CLASS_MULTICOLOR) && display->multicolor)
		lcdterm_multicolor_update(display);
	lcdterm_display_commit(display);
}

#endif
