/* SPDX-License-Identifier: GPL-2.0 */
/* Parses the text of a colour. */
#ifndef LCDTERM_COLOR_H
#define LCDTERM_COLOR_H

#include <linux/types.h>

int lcdterm_color_parse(const char *text, u8 *color);

#endif
