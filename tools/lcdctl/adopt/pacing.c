// SPDX-License-Identifier: GPL-2.0
/*
 * A program sends bytes, and does not say when its picture is complete. A pause counts as the end
 * of a frame. After a clear the pause must be longer, as long as the new text has not covered the
 * old, because the program is likely to write more. That is what takes the flicker out.
 */

#include "adopt/pacing.h"

#define PAUSE_S			0.02
/* A program that never pauses gets a frame this often. */
#define LONGEST_S		0.05

/* Programs often read a sensor between two rows. */
#define PAUSE_AFTER_CLEAR_S	0.1
/* Several libraries sleep for 0.2 s after their initialisation. */
#define PAUSE_AFTER_SET_UP_S	0.25
#define LONGEST_AFTER_CLEAR_S	0.6

/* Show the changes now, if there are any. */
void pacing_flush(struct pacing *pacing)
{
	if (!pacing->pending)
		return;
	loop_cancel(&pacing->timer);
	view_update(pacing->view);
	pacing_init(pacing, pacing->view);
}

static double due_at(const struct pacing *pacing)
{
	double pause = pacing->set_up && !pacing->has_data ? PAUSE_AFTER_SET_UP_S :
							     PAUSE_AFTER_CLEAR_S;

	if (pacing->cleared && view_would_erase(pacing->view))
		return min(pacing->last + pause, pacing->first + LONGEST_AFTER_CLEAR_S);
	return min(pacing->last + PAUSE_S, pacing->first + LONGEST_S);
}

static void handle_timer(void *context)
{
	struct pacing *pacing = context;
	double now = seconds_now(), due = due_at(pacing);

	if (due <= now)
		pacing_flush(pacing);
	else
		loop_watch_time(&pacing->timer, min(due, now + PAUSE_S));
}

void pacing_init(struct pacing *pacing, struct view *view)
{
	*pacing = (struct pacing) { view, .timer = { handle_timer, pacing } };
}

void pacing_notice(struct pacing *pacing, enum panel_event event)
{
	/* The picture that is about to be cleared is complete. */
	if (event == PANEL_WILL_CLEAR && pacing->has_data)
		pacing_flush(pacing);

	pacing->last = seconds_now();
	if (!pacing->pending) {
		pacing->pending = true;
		pacing->first = pacing->last;
		loop_watch_time(&pacing->timer, pacing->first + PAUSE_S);
	}
	pacing->cleared |= event == PANEL_WILL_CLEAR || event == PANEL_SET_UP;
	pacing->set_up |= event == PANEL_SET_UP;
	pacing->has_data = event == PANEL_DATA || (pacing->has_data && event != PANEL_SET_UP);
}
