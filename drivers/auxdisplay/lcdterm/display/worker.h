/* SPDX-License-Identifier: GPL-2.0 */
/* A display's worker, which the probe starts and stops. */
#ifndef LCDTERM_WORKER_H
#define LCDTERM_WORKER_H

#include "display/display.h"
#include "display/sender.h"
#include "paint/schedule.h"

/**
 * struct lcdterm_worker - makes a display's glass match its screen
 * @work: runs on a change, and when something is due
 * @display: the display
 * @timeline: decides what is due
 * @cold: the controllers have not been cleared since power-on or resume
 * @taken: the count of changes that the last snapshot holds
 * @sender: that snapshot, and the way to the glass
 * @runs: counts the times that @work ran
 * @errors: counts the failures of the bus
 *
 * All of it belongs to @work, or to whoever has stopped that.
 */
struct lcdterm_worker {
	struct delayed_work work;
	struct lcdterm_display *display;
	struct lcdterm_timeline timeline;
	bool cold;
	unsigned long taken;
	struct lcdterm_sender sender;
	unsigned long runs;
	unsigned long errors;
};

void lcdterm_worker_init(struct lcdterm_worker *worker, struct lcdterm_display *display,
			 struct lcdterm_bus *bus, const struct lcdterm_model *model);
void lcdterm_worker_start(struct lcdterm_worker *worker);
void lcdterm_worker_stop(struct lcdterm_worker *worker, bool retain);
void lcdterm_worker_repaint(struct lcdterm_worker *worker);

#endif
