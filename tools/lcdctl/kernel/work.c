// SPDX-License-Identifier: GPL-2.0
/* The kernel's clock and its workqueue, on the event loop. */

#include <time.h>

#include "kernel/base.h"

static struct work_struct *queued;

u64 ktime_get_ns(void)
{
	return seconds_now() * NSEC_PER_SEC;
}

static struct work_struct **link_to(const struct work_struct *work)
{
	struct work_struct **link = &queued;

	while (*link && *link != work)
		link = &(*link)->next;
	return link;
}

void cancel_work_sync(struct work_struct *work)
{
	struct work_struct **link = link_to(work);

	if (*link)
		*link = work->next;
	loop_cancel(&work->watch);
}

static void run(void *context)
{
	struct work_struct *work = context;

	cancel_work_sync(work);
	work->function(work);
}

void INIT_WORK(struct work_struct *work, void (*function)(struct work_struct *work))
{
	*work = (struct work_struct) { function, .watch = { run, work } };
}

/* The queue is in the order of the times. */
static void enqueue(struct work_struct *work, unsigned long delay_ms)
{
	struct work_struct **link = &queued;

	cancel_work_sync(work);
	work->due = seconds_now() + delay_ms / 1e3;
	while (*link && (*link)->due <= work->due)
		link = &(*link)->next;
	work->next = *link;
	*link = work;
	loop_watch_time(&work->watch, work->due);
}

void queue_work(struct workqueue_struct *queue, struct work_struct *work)
{
	enqueue(work, 0);
}

void queue_delayed_work(struct workqueue_struct *queue, struct delayed_work *work,
			unsigned long delay)
{
	if (!*link_to(&work->work))
		enqueue(&work->work, delay);
}

void mod_delayed_work(struct workqueue_struct *queue, struct delayed_work *work,
		      unsigned long delay)
{
	enqueue(&work->work, delay);
}

/* Sleep until the first work in the queue is due, and do it. The event loop does not run. */
void work_run_next(void)
{
	struct timespec due = { .tv_sec = queued->due };

	due.tv_nsec = (queued->due - due.tv_sec) * NSEC_PER_SEC;
	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
	run(queued);
}
