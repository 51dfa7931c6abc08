/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "display/output.h"
#include "text/flow.h"

/* A text on the rows of a display. The members from @row on start as zero. */
struct page {
	struct device *device;
	struct flow flow;
	/* From 1; then only rows that get text are touched. With 0 it takes the whole screen. */
	unsigned int first_row;
	enum align align;
	/* It stops when it is full, in place of scrolling. */
	bool turns;
	struct line row[LCDTERM_MAX_ROWS];
	unsigned int used, touched;
	/* The first row of the next page. */
	struct line waiting;
};

void page_attach(struct page *page, struct device *device);
bool page_fill(struct page *page);

#endif
