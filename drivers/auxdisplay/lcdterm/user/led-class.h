/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LED_CLASS_H
#define LCDTERM_LED_CLASS_H

#include "display/display.h"

struct led_classdev;

int devm_lcdterm_led_guard(struct device *dev, struct led_classdev *led);
int devm_lcdterm_led_add(struct lcdterm_display *display);

#endif
