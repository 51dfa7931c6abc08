/* SPDX-License-Identifier: GPL-2.0 */
/* Draws the simulated panel as lines for a terminal. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "chip/layout.h"

/* Four rows of eight dots, with a dot around each, at two dots a line; and the legend. */
#define PICTURE_LINES	20
/* A row of 80 cells, at six characters a cell, with its colours. */
#define PICTURE_BYTES	1536

struct picture {
	char line[PICTURE_LINES][PICTURE_BYTES];
	unsigned int lines;
	/* It changes with the time, as it has a blinking cursor. */
	bool blinks;
};

void picture_draw(struct picture *picture, unsigned int width, unsigned int height, bool blink);

#endif
