/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_WORKER_H
#define LCDTERM_WORKER_H

#include <linux/wait.h>
#include <linux/workqueue.h>

#include "bus/bus.h"
#include "paint/heal.h"

/**
 * struct lcdterm_counters - for debugfs
 * @bytes: transfers sent
 * @errors: failures of the bus
 * @repairs: wrong bytes that reading has found
 * @runs: times that the worker woke
 */
struct lcdterm_counters {
	unsigned long bytes;
	unsigned long errors;
	unsigned long repairs;
	unsigned long runs;
};

/**
 * struct lcdterm_worker - the only user of a display's bus
 * @work: runs on a change, and when one of the times below comes
 * @progress: woken when @shown, @unreachable or @running changes
 * @running: @work may be queued
 * @unreachable: the bus has failed, and the panel has not been restored since
 * @wanted: counts the changes to the display
 * @shown: the value of @wanted that the glass has caught up with
 * @waiters: tasks that wait for @shown
 * @bus: the bus
 * @started: the controllers have been started, and no error has happened since
 * @cold: they have not been cleared since power-on or resume
 * @retry_at: when to try an unreachable panel again
 * @retry_ms: the pause before that
 * @lag_until: when blanks that a clear left behind must be painted, or 0
 * @flash_until: when a flash of the backlight ends
 * @stepped_at: when the marquee last moved, or 0 if no row is too long
 * @step_at: when it is to move next
 * @backlight: the backlight level that goes with @snap
 * @contrast: likewise
 * @heal_ms: likewise the heal interval
 * @sent_at: when the bus was last used
 * @healer: the periodic repair
 * @snap: the last snapshot of the screen
 * @painter: what the glass shows
 * @batch: transfers on their way to the bus
 * @count: statistics
 *
 * The members from @running to @waiters are the orders, under the display's
 * lock. The rest belong to @work, or to whoever has stopped it.
 */
struct lcdterm_worker {
	struct delayed_work work;
	wait_queue_head_t progress;

	bool running;
	bool unreachable;
	unsigned long wanted;
	unsigned long shown;
	unsigned int waiters;

	struct lcdterm_bus *bus;
	bool started;
	bool cold;
	ktime_t retry_at;
	unsigned int retry_ms;
	ktime_t lag_until;
	ktime_t flash_until;
	ktime_t stepped_at;
	ktime_t step_at;
	u8 backlight;
	u8 contrast;
	u32 heal_ms;
	ktime_t sent_at;
	struct lcdterm_healer healer;
	struct lcdterm_snapshot snap;
	struct lcdterm_painter painter;
	struct lcdterm_op batch[LCDTERM_BATCH_MAX];
	struct lcdterm_counters count;
};

void lcdterm_worker_init(struct lcdterm_worker *worker, struct lcdterm_bus *bus,
			 const struct lcdterm_model *model);
void lcdterm_worker_start(struct lcdterm_worker *worker);
void lcdterm_worker_stop(struct lcdterm_worker *worker, bool retain);
void lcdterm_worker_kick(struct lcdterm_worker *worker);
int lcdterm_worker_sync(struct lcdterm_worker *worker);

#endif
