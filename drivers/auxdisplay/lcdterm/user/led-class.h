/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LED_CLASS_H
#define LCDTERM_LED_CLASS_H

#include "display/display.h"

int devm_lcdterm_led_add(struct lcdterm_display *display);

#endif
