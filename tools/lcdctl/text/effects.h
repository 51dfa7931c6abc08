/* SPDX-License-Identifier: GPL-2.0 */
/* Makes rows that are more than plain text: a bar, and a text that goes round. */
#ifndef LCDCTL_EFFECTS_H
#define LCDCTL_EFFECTS_H

#include "text/line.h"

void line_add_bar(struct line *line, unsigned int width, double percent);
struct line line_going_round(const struct line *line, unsigned int width, unsigned long step);

#endif
