/* SPDX-License-Identifier: GPL-2.0 */
/* Reorders right-to-left text for a panel. */
#ifndef LCDCTL_BIDI_H
#define LCDCTL_BIDI_H

#include "text/line.h"

/* Which way a paragraph runs. */
enum direction { UNDECIDED, RIGHTWARD, LEFTWARD };

enum direction direction_of(u32 ch);
void put_in_visual_order(struct line *line, enum direction paragraph);
struct line label_of_words(char **word, unsigned int count);

#endif
