// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the glass match the screen. Each run paints one whole snapshot, so a
 * fast writer builds no queue and no row starves.
 */

#include <linux/device.h>
#include <linux/jiffies.h>

#include "display/display.h"
#include "paint/slots.h"

/* How long a writer has to refill a screen that it cleared, before the glass follows. */
#define LAG_MS		25
/* As long as mainline's flash. */
#define FLASH_MS	4000

#define FIRST_RETRY_MS	10U
#define LAST_RETRY_MS	1000U

static struct lcdterm_display *to_display(struct lcdterm_worker *worker)
{
	return container_of(worker, struct lcdterm_display, worker);
}

/* A clear is usually the start of a redraw. Painting it at once would flicker. */
static bool may_lag(struct lcdterm_worker *worker, bool cleared, ktime_t now)
{
	if (cleared && !worker->lag_until)
		worker->lag_until = ktime_add_ms(now, LAG_MS);
	if (!worker->running || worker->waiters || !ktime_before(now, worker->lag_until))
		worker->lag_until = 0;
	return worker->lag_until;
}

static void turn_marquee(struct lcdterm_worker *worker, bool redrawing, ktime_t now)
{
	struct lcdterm_display *display = to_display(worker);
	ktime_t pace = ms_to_ktime(display->settings.scroll_step_ms);
	ktime_t due = ktime_add(worker->stepped_at, pace);
	bool step = worker->stepped_at && !ktime_before(now, due);

	if (!lcdterm_marquee_follow(&worker->snap.marquee, &display->screen, step, redrawing))
		worker->stepped_at = 0;
	/* Keep the beat, unless a whole step was missed. */
	else if (step && ktime_before(now, ktime_add(due, pace)))
		worker->stepped_at = due;
	else if (step || !worker->stepped_at)
		worker->stepped_at = now;
	worker->step_at = ktime_add(worker->stepped_at, pace);
}

/* Returns the count of changes that the snapshot holds. */
static unsigned long snapshot(struct lcdterm_worker *worker, ktime_t now)
{
	struct lcdterm_display *display = to_display(worker);
	struct lcdterm_screen *screen = &display->screen;
	unsigned long changes;
	bool redrawing;

	mutex_lock(&display->lock);
	changes = worker->wanted;
	redrawing = may_lag(worker, screen->cleared, now);
	screen->cleared = false;
	turn_marquee(worker, redrawing, now);
	lcdterm_snapshot_capture(&worker->snap, screen, redrawing);
	worker->snap.rom = display->settings.rom;

	if (screen->flashed)
		worker->flash_until = ktime_add_ms(now, FLASH_MS);
	screen->flashed = false;
	worker->backlight = ktime_before(now, worker->flash_until) ? screen->backlight_on :
								     screen->backlight;
	worker->contrast = display->settings.contrast;
	worker->heal_ms = display->settings.heal_interval_ms;
	lcdterm_controller_set_hz(&worker->painter.ctl, display->settings.oscillator_hz);
	mutex_unlock(&display->lock);

	lcdterm_slots_assign(&worker->snap);
	return changes;
}

static int send(struct lcdterm_worker *worker, unsigned int count)
{
	int err;

	if (!count)
		return 0;
	worker->count.bytes += count;
	err = worker->bus->ops->transfer(worker->bus, worker->batch, count);
	worker->sent_at = ktime_get();
	return err;
}

/* The lines must be at rest. */
static int start_panel(struct lcdterm_worker *worker, bool clear)
{
	worker->healer = (struct lcdterm_healer) { .began = ktime_get() };
	/* The panel may have been powered only now. */
	lcdterm_wait_until(ktime_add_ms(ktime_get(), LCDTERM_POWER_UP_MS));
	return send(worker, lcdterm_painter_start(&worker->painter, &worker->snap, clear,
						  worker->batch));
}

static int paint(struct lcdterm_worker *worker)
{
	unsigned int count;
	int err;

	worker->painter.lagging = false;
	do {
		for (count = 0; count < worker->bus->batch; count++)
			if (!lcdterm_painter_next(&worker->painter, &worker->snap,
						  &worker->batch[count]))
				break;
		err = send(worker, count);
	} while (!err && count == worker->bus->batch);

	if (!worker->painter.lagging)
		worker->lag_until = 0;
	return err;
}

static int update(struct lcdterm_worker *worker)
{
	struct lcdterm_lights *lights = &to_display(worker)->lights;
	int err = 0;

	if (!worker->started) {
		lcdterm_lights_forget(lights);
		err = worker->bus->ops->rest(worker->bus);
	}
	err = lcdterm_lights_set(lights, worker->backlight, worker->contrast) ?: err;
	if (!err && !worker->started)
		err = start_panel(worker, worker->cold);
	if (err)
		return err;

	err = paint(worker);
	/* The first heal is expected to take as long as the start-up did. */
	if (!worker->started)
		worker->healer.ended = worker->sent_at;
	worker->started = true;
	worker->cold = false;
	return err;
}

static int heal(struct lcdterm_worker *worker)
{
	struct lcdterm_painter *painter = &worker->painter;
	struct lcdterm_slice slice = {
		.ops = worker->batch,
		.room = ARRAY_SIZE(worker->batch),
		.wire_ns = worker->bus->wire_ns,
		.read = worker->bus->readable,
	};
	unsigned int i, count;
	int err;

	if (!worker->healer.step) {
		/* An expander that lost power has forgotten the levels of its pins. */
		err = worker->bus->ops->rest(worker->bus);
		if (err)
			return err;
		/* Half a byte out, the panel may have taken our last write for a clear. */
		lcdterm_wait_until(worker->sent_at +
				   lcdterm_encode(&painter->ctl, 0, 0, LCDTERM_CLEAR).busy_ns);
	}
	count = lcdterm_heal_slice(&worker->healer, painter, &worker->snap, &slice, ktime_get());
	err = send(worker, count);
	for (i = 0; i < count && !err; i++)
		worker->count.repairs += !lcdterm_painter_verify(painter, &worker->batch[i]);
	return err ?: paint(worker);
}

static void back_off(struct lcdterm_worker *worker)
{
	worker->count.errors++;
	worker->started = false;
	/* A panel that is back must be right within a heal interval. */
	worker->retry_ms = min3(2 * worker->retry_ms, LAST_RETRY_MS,
				worker->heal_ms / 2 ?: UINT_MAX);
	worker->retry_ms = max(worker->retry_ms, FIRST_RETRY_MS);
	worker->retry_at = ktime_add_ms(ktime_get(), worker->retry_ms);
}

static void report(struct lcdterm_worker *worker, unsigned long changes, int err)
{
	struct lcdterm_display *display = to_display(worker);

	if (err)
		back_off(worker);
	else
		worker->retry_ms = 0;

	if (err && !worker->unreachable)
		dev_err_ratelimited(display->dev, "panel unreachable (%pe), retrying\n",
				    ERR_PTR(err));
	else if (!err && worker->unreachable)
		dev_info_ratelimited(display->dev, "panel restored\n");

	mutex_lock(&display->lock);
	worker->unreachable = err;
	if (!err && !worker->lag_until)
		worker->shown = changes;
	mutex_unlock(&display->lock);
	wake_up_all(&worker->progress);
}

static ktime_t next_run(struct lcdterm_worker *worker, ktime_t now)
{
	ktime_t next = lcdterm_heal_due(&worker->healer, worker->heal_ms);

	if (!worker->started)
		return worker->retry_at;
	if (worker->lag_until)
		next = min(next, worker->lag_until);
	if (ktime_before(now, worker->flash_until))
		next = min(next, worker->flash_until);
	if (worker->stepped_at)
		next = min(next, worker->step_at);
	return next;
}

/* This yields to a kick, whether that comes before or after it. */
static void run_at(struct lcdterm_worker *worker, ktime_t time)
{
	unsigned long delay;

	if (time == KTIME_MAX)
		return;
	delay = msecs_to_jiffies(max_t(s64, 0, ktime_ms_delta(time + NSEC_PER_MSEC - 1,
							      ktime_get())));
	/* The timer wheel can be an eighth late. An early run sets a finer timer. */
	queue_delayed_work(lcdterm_workqueue, &worker->work, delay - delay / 8);
}

static void run(struct work_struct *work)
{
	struct lcdterm_worker *worker = container_of(work, struct lcdterm_worker, work.work);
	ktime_t now = ktime_get();
	unsigned long changes;
	int err;

	worker->count.runs++;
	if (worker->started || !ktime_before(now, worker->retry_at)) {
		changes = snapshot(worker, now);
		report(worker, changes, update(worker));
	}
	if (worker->started && lcdterm_heal_due(&worker->healer, worker->heal_ms) <= ktime_get()) {
		err = heal(worker);
		if (err)
			report(worker, 0, err);
	}
	run_at(worker, next_run(worker, now));
}

void lcdterm_worker_init(struct lcdterm_worker *worker, struct lcdterm_bus *bus,
			 const struct lcdterm_model *model)
{
	INIT_DELAYED_WORK(&worker->work, run);
	init_waitqueue_head(&worker->progress);
	worker->bus = bus;
	worker->painter.ctl = (struct lcdterm_controller) {
		.model = model,
		.chips = bus->chips,
		.eight_bit = bus->eight_bit,
	};
}

/* Tell the worker that the screen or a setting has changed. */
void lcdterm_worker_kick(struct lcdterm_worker *worker)
{
	lockdep_assert_held(&to_display(worker)->lock);

	worker->wanted++;
	if (worker->running)
		mod_delayed_work(lcdterm_workqueue, &worker->work, 0);
}

/* Start on a panel whose state is unknown. */
void lcdterm_worker_start(struct lcdterm_worker *worker)
{
	struct lcdterm_display *display = to_display(worker);

	worker->started = false;
	worker->cold = true;
	worker->retry_at = 0;

	mutex_lock(&display->lock);
	worker->running = true;
	lcdterm_display_commit(display);
}

/* Stop, leaving the panel blank and dark, or up to date if @retain. */
void lcdterm_worker_stop(struct lcdterm_worker *worker, bool retain)
{
	struct lcdterm_display *display = to_display(worker);
	bool was_running;

	mutex_lock(&display->lock);
	was_running = worker->running;
	worker->running = false;
	mutex_unlock(&display->lock);
	if (!was_running)
		return;
	wake_up_all(&worker->progress);
	cancel_delayed_work_sync(&worker->work);

	/* There is nobody left to tell of an error. */
	snapshot(worker, ktime_get());
	if (retain) {
		update(worker);
	} else {
		if (!worker->bus->ops->rest(worker->bus))
			start_panel(worker, true);
		lcdterm_lights_set(&display->lights, 0, worker->contrast);
	}
}

/* 0 once the glass shows @changes, -EAGAIN until then, or an error. */
static int sync_status(struct lcdterm_worker *worker, unsigned long changes)
{
	if (READ_ONCE(to_display(worker)->gone))
		return -ENODEV;
	if (READ_ONCE(worker->unreachable))
		return -EIO;
	return (long)(READ_ONCE(worker->shown) - changes) < 0 ? -EAGAIN : 0;
}

/* Wait until the glass shows every change made so far. */
int lcdterm_worker_sync(struct lcdterm_worker *worker)
{
	struct lcdterm_display *display = to_display(worker);
	unsigned long changes;
	int err, status;

	mutex_lock(&display->lock);
	worker->waiters++;
	changes = worker->wanted;
	/* The kick ends any lag. */
	lcdterm_display_commit(display);

	err = wait_event_interruptible(worker->progress,
				       (status = sync_status(worker, changes)) != -EAGAIN);

	mutex_lock(&display->lock);
	worker->waiters--;
	mutex_unlock(&display->lock);
	return err ?: status;
}
