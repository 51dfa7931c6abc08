// SPDX-License-Identifier: GPL-2.0
/*
 * Scrolls a text that a page has put on a screen. The screen keeps the start of the text, and the
 * moving text is in a window directly above that screen. So the scrolling never moves the screen's
 * cursor or overwrites another program's text, and a process that is killed leaves the start.
 *
 * It stops when the text on the screen is replaced. lcdctl's commands dismiss the window at once,
 * and a write by any other program is noticed at the next look.
 */

#include "display/scroller.h"
#include "display/stack.h"
#include "text/effects.h"

/* The longest time between two looks at the text beneath. */
#define LOOK_S	0.2

static void stop(void *context)
{
	struct scroller *scroller = context;

	if (!scroller->running)
		return;
	scroller->running = false;
	loop_cancel(&scroller->timer);
	device_abandon(&scroller->window);
	if (scroller->quits)
		loop_quit();
}

static void draw(struct scroller *scroller)
{
	double now = seconds_now();
	unsigned long step = (now - scroller->began) / scroller->step_seconds;
	struct device *window = &scroller->window;
	const struct page *page = scroller->page;
	struct line line;
	unsigned int i;

	loop_watch_time(&scroller->timer,
			min(now + LOOK_S, scroller->began + (step + 1) * scroller->step_seconds));
	for (i = 0; i < window->rows; i++) {
		line = line_going_round(&page->row[scroller->first + i], window->cols, step);
		device_put_row(window, 1 + i, &line, page->align);
	}
	device_flush(window);
}

static void look(void *context)
{
	struct scroller *scroller = context;

	if (stack_state(&scroller->window).beneath == scroller->beneath)
		draw(scroller);
	else
		stop(scroller);
}

/* Returns the rows from the first long one to the last, as a rectangle of the page's field. */
static struct lcdterm_rectangle long_rows(const struct page *page)
{
	struct lcdterm_rectangle rows = { .cols = page->device->cols };
	unsigned int i, row;

	for (i = 0; i < page->used; i++) {
		row = page->first_row - 1 + i;
		if (page->row[i].len <= rows.cols)
			continue;
		if (!rows.rows)
			rows.row = row;
		rows.rows = row + 1 - rows.row;
	}
	return rows;
}

/* Call this whenever the page has been drawn. Each long row starts from its beginning. */
void scroller_start(struct scroller *scroller)
{
	struct lcdterm_rectangle place = long_rows(scroller->page);
	struct device *screen = scroller->page->device, *window = &scroller->window;

	stop(scroller);
	field_sync(screen);
	if (!place.rows || screen->fd < 0 || screen->nest.kind == NEST_PAGE)
		return;
	scroller->first = place.row + 1 - scroller->page->first_row;
	place = field_on_glass(screen, &place);

	device_open(window, screen->node.text);
	device_on_end(window, stop, scroller);
	window->traits.flags = SCROLLER_FLAGS;
	window->traits.began_ns = nest_scroller_time(&screen->nest);
	device_plan_window(window, &place);

	scroller->running = true;
	scroller->began = seconds_now();
	scroller->timer = (struct watch) { look, scroller };
	draw(scroller);
	scroller->beneath = stack_state(window).beneath;
}
