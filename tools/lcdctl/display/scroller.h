/* SPDX-License-Identifier: GPL-2.0 */
/* Makes the long rows of a page go round. */
#ifndef LCDCTL_SCROLLER_H
#define LCDCTL_SCROLLER_H

#include "display/page.h"

/* The caller sets the first two members, and leaves the others at zero. */
struct scroller {
	const struct page *page;
	double step_seconds;
	/* It has a window, and the text is moving. */
	bool running;
	/* Call loop_quit() when it stops. */
	bool quits;

	/* The display, opened a second time for the window. */
	struct device window;
	/* The page's row that is the window's first, from 0. */
	unsigned int first;
	/* The checksum of what the window covered at its start. */
	u32 beneath;
	double began;
	struct watch timer;
};

void scroller_start(struct scroller *scroller);

#endif
