/* SPDX-License-Identifier: GPL-2.0 */
/* Sends a run of writes to GPIO lines from an hrtimer, while the caller sleeps. */
#ifndef LCDTERM_GPIO_TIMER_H
#define LCDTERM_GPIO_TIMER_H

#include <linux/completion.h>
#include <linux/hrtimer.h>

#include "bus/gpio-strobes.h"

/**
 * struct lcdterm_write_timer - sends writes whose times are known beforehand
 * @timer: expires once for each write
 * @done: completed when the last write has been sent, or one has failed
 * @pins: the lines
 * @op: the next write
 * @end: the end of the writes
 * @err: the result of the latest write
 * @lead_ns: how long it takes from the timer's expiry until E may fall
 */
struct lcdterm_write_timer {
	struct hrtimer timer;
	struct completion done;
	struct lcdterm_pins *pins;
	const struct lcdterm_op *op, *end;
	int err;
	u32 lead_ns;
};

void lcdterm_write_timer_init(struct lcdterm_write_timer *wt, struct lcdterm_pins *pins);
int lcdterm_write_timer_send(struct lcdterm_write_timer *wt, const struct lcdterm_op *ops,
			     unsigned int count);

#endif
