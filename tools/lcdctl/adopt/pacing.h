/* SPDX-License-Identifier: GPL-2.0 */
/* Decides when a virtual panel's changes make a frame. */
#ifndef LCDCTL_PACING_H
#define LCDCTL_PACING_H

#include "adopt/view.h"

/**
 * struct pacing - the changes that have not been shown yet
 * @view: where they are to be shown
 * @pending: there are any
 * @first: the time of the first
 * @last: the time of the last
 * @cleared: one was a clear, or part of an initialisation
 * @set_up: one was part of an initialisation
 * @has_data: data has been written since the last of those two
 * @timer: wakes when the frame may be due
 */
struct pacing {
	struct view *view;
	bool pending;
	double first, last;
	bool cleared, set_up, has_data;
	struct watch timer;
};

void pacing_init(struct pacing *pacing, struct view *view);
void pacing_notice(struct pacing *pacing, enum panel_event event);
void pacing_flush(struct pacing *pacing);

#endif
