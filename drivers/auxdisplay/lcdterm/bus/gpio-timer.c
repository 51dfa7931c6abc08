// SPDX-License-Identifier: GPL-2.0
/*
 * Sends a run of writes to GPIO lines from an hrtimer, one write for each expiry, while the
 * worker sleeps. Putting the worker to sleep and waking it for every byte would cost as much
 * CPU time as all the rest of the work.
 *
 * The timer expires a little before the controller is ready, to make up for its own latency. An
 * early expiry only spins for longer, so no write ever reaches a busy controller.
 */

#include <linux/sched.h>

#include "bus/gpio-timer.h"
#include "compat.h"

/*
 * The lead is how early the timer is set. Too much lead wastes CPU time in spinning, so it
 * drops at once to the latest latency measured, and grows only by this step, up to this limit.
 */
#define LEAD_STEP_NS	500
#define MAX_LEAD_NS	30000

static enum hrtimer_restart write_next(struct hrtimer *timer)
{
	struct lcdterm_write_timer *wt = container_of(timer, struct lcdterm_write_timer, timer);
	const struct lcdterm_op *op = wt->op++;
	struct lcdterm_latch latch;

	/* Timers still run after a panic, unless it ends in a reboot. */
	if (READ_ONCE(wt->pins->seized))
		return HRTIMER_NORESTART;

	wt->err = lcdterm_pins_write(wt->pins, op, &latch, false);
	if (wt->err || wt->op == wt->end) {
		complete(&wt->done);
		return HRTIMER_NORESTART;
	}

	wt->lead_ns = min_t(s64, ktime_sub(latch.possible, hrtimer_get_expires(timer)),
			    min_t(u32, wt->lead_ns + LEAD_STEP_NS, MAX_LEAD_NS));
	hrtimer_set_expires(timer, lcdterm_pins_due(wt->pins, wt->op, wt->lead_ns));
	return HRTIMER_RESTART;
}

void lcdterm_write_timer_init(struct lcdterm_write_timer *wt, struct lcdterm_pins *pins)
{
	wt->pins = pins;
	init_completion(&wt->done);
	/* The timer runs in softirq context, so that interrupts stay enabled during the pulses. */
	hrtimer_setup(&wt->timer, write_next, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_SOFT);
}

/**
 * lcdterm_write_timer_send() - send writes, and sleep until the last is latched
 * @wt: the timer, whose GPIO lines must be usable in atomic context
 * @ops: the writes, each with the time to allow after it
 * @count: how many; at least one
 *
 * Return: 0 or an error.
 */
int lcdterm_write_timer_send(struct lcdterm_write_timer *wt, const struct lcdterm_op *ops,
			     unsigned int count)
{
	/* Changing the lines' direction after a read may sleep, so the timer cannot do it. */
	int err = lcdterm_pins_select(wt->pins, ops->flags);

	if (err)
		return err;
	wt->op = ops;
	wt->end = ops + count;
	hrtimer_start(&wt->timer, lcdterm_pins_due(wt->pins, ops, wt->lead_ns),
		      HRTIMER_MODE_ABS_SOFT);
	wait_for_completion_state(&wt->done, TASK_IDLE);
	/* The timer's callback may still be running after it has signalled completion. */
	hrtimer_cancel(&wt->timer);
	return wt->err;
}
