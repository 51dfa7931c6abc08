/* SPDX-License-Identifier: GPL-2.0 */
/* Shows a text on the rows of a display, scrolling or a page at a time. */
#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "display/output.h"
#include "text/flow.h"

/* The caller sets the members from @flow to @turns, and leaves the others at zero. */
struct page {
	struct device *device;
	struct flow flow;
	/* The row at which the text starts, counted from 1. */
	unsigned int first_row;
	/* Clear the whole screen. Otherwise only the rows that get text are changed. */
	bool owns_screen;
	enum align align;
	/* Stop when the page is full, in place of scrolling. */
	bool turns;

	struct line row[LCDTERM_MAX_ROWS];
	/* How many rows have text now, and how many the next drawing must replace. */
	unsigned int used, touched;
	/* The first row of the next page. */
	struct line waiting;
};

void page_attach(struct page *page, struct device *device);
bool page_fill(struct page *page);

#endif
