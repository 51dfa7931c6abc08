/* SPDX-License-Identifier: GPL-2.0 */
/* Shows a text on the rows of a display, scrolling or a page at a time. */
#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "display/field.h"
#include "text/flow.h"

/* The caller sets the members from @flow to @context, and leaves the others at zero. */
struct page {
	struct device *device;
	struct flow flow;
	/* The row at which the text starts, counted from 1. */
	unsigned int first_row;
	/* The most rows that it may use, or 0 for all to the last. */
	unsigned int rows;
	/* Clear the whole screen. Otherwise only the rows that get text are changed. */
	bool owns_screen;
	enum align align;
	/* Stop when the page is full, in place of scrolling. */
	bool turns;
	/* Draw only when the page is complete. With @whole, that replaces all of its rows. */
	bool once, whole;
	/* The flow is wider than the screen, and only the start of a long row is to be drawn. */
	bool cuts;
	/* Called after the rows of each drawing have been put, before the flush; may be NULL. */
	void (*finish)(void *context);
	void *context;

	struct line row[LCDTERM_MAX_ROWS];
	/* How many rows have text now, and how many the next drawing must replace. */
	unsigned int used, touched;
	/* The first row of the next page. */
	struct line waiting;
};

void page_attach(struct page *page, struct device *device);
bool page_fill(struct page *page);

#endif
