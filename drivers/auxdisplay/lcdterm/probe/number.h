/* SPDX-License-Identifier: GPL-2.0 */
/* Gives a display the N of lcdN. */
#ifndef LCDTERM_NUMBER_H
#define LCDTERM_NUMBER_H

#include "display/display.h"

int devm_lcdterm_number_take(struct lcdterm_display *display);

#endif
