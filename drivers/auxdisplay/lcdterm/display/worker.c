// SPDX-License-Identifier: GPL-2.0
/*
 * Each display's worker: the only code that uses the display's bus and lights. It records what
 * has happened in the timeline, asks lcdterm_schedule() what is due, and does that.
 *
 * One run paints a whole snapshot of the screen or nothing. So a fast writer builds no queue, and
 * no row has to wait for ever. The display's lock is never held while the bus is in use.
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/sched/stat.h>

#include "display/worker.h"
#include "paint/compose.h"
#include "paint/slots.h"
#include "screen/window.h"

/* What it costs a slow CPU to wake the worker and put it to sleep. The worker cannot time that. */
#define RUN_NS	100000

static void take_settings(struct lcdterm_timeline *timeline, struct lcdterm_display *display)
{
	lockdep_assert_held(&display->lock);

	timeline->step_ms = display->settings.scroll_step_ms;
	timeline->heal_ms = display->settings.heal_interval_ms;
	timeline->idle_ms = display->settings.idle_timeout_ms;
	timeline->touched_at = timeline->idle_ms && !display->idle ? display->touched_at : 0;
	timeline->bus.percent = display->settings.bus_percent;
}

/* What is due now. A new setting counts at once, even while frames are rate-limited. */
static struct lcdterm_plan make_plan(struct lcdterm_worker *worker)
{
	struct lcdterm_timeline *timeline = &worker->timeline;
	struct lcdterm_display *display = worker->display;
	struct lcdterm_plan plan;

	mutex_lock(&display->lock);
	take_settings(timeline, display);
	timeline->changed = worker->taken != display->wanted;
	timeline->hurried = display->waiters;
	plan = lcdterm_schedule(timeline, ktime_get());
	display->postponed = timeline->changed && !plan.paint;
	mutex_unlock(&display->lock);
	return plan;
}

static void take_events(struct lcdterm_timeline *timeline, struct lcdterm_display *display,
			ktime_t now)
{
	struct lcdterm_screen *screen = &display->screen;

	lockdep_assert_held(&display->lock);

	timeline->changed = false;
	screen->cleared |= lcdterm_windows_take_clear(screen);
	if (screen->cleared && !timeline->cleared_at)
		timeline->cleared_at = now;
	if (screen->flashed)
		timeline->flashed_at = now;
	screen->cleared = false;
	screen->flashed = false;
}

/* Copy what is not text: the light, the contrast, and whether the glass is on. */
static void take_levels(struct lcdterm_worker *worker, const struct lcdterm_plan *plan)
{
	struct lcdterm_display *display = worker->display;
	const struct lcdterm_screen *screen = &display->screen;
	struct lcdterm_sender *sender = &worker->sender;
	struct lcdterm_levels *levels = &sender->levels;

	lockdep_assert_held(&display->lock);

	if (plan->idle) {
		WRITE_ONCE(display->idle, true);
		worker->timeline.touched_at = 0;
	}
	levels->light.level = display->idle ? 0 : screen->backlight;
	if (plan->flash)
		levels->light.level = screen->backlight_on;
	if (display->idle && display->controller->model->oled)
		sender->snap.display = false;
	memcpy(levels->light.color, display->settings.color, LCDTERM_PRIMARIES);
	levels->contrast = display->settings.contrast;
}

/*
 * Copy the screen for the sender. If a text needs more glyphs than there are slots, its first half
 * would get other glyphs than the whole, and flicker. So while such a text is being written again
 * after a clear, the last snapshot is kept. Returns false if the clear has held that, or a
 * backdrop, back for a later frame.
 */
static bool take_snapshot(struct lcdterm_worker *worker)
{
	struct lcdterm_timeline *timeline = &worker->timeline;
	struct lcdterm_display *display = worker->display;
	struct lcdterm_sender *sender = &worker->sender;
	struct lcdterm_screen *screen = &display->screen;
	ktime_t now = ktime_get();
	struct lcdterm_plan plan;
	bool turning, taking, held;

	mutex_lock(&display->lock);
	take_settings(timeline, display);
	take_events(timeline, display, now);
	plan = lcdterm_schedule(timeline, now);

	worker->taken = display->wanted;
	turning = lcdterm_marquee_follow(&sender->snap.marquee, screen, plan.step,
					 plan.hold_blanks);
	turning |= lcdterm_windows_follow(screen, plan.step, plan.hold_blanks);
	held = lcdterm_windows_uncover(screen, plan.hold_blanks);
	taking = !plan.hold_blanks || !sender->snap.crowded;
	if (taking) {
		lcdterm_snapshot_capture(&sender->snap, screen, plan.hold_blanks);
		lcdterm_compose(&sender->snap, screen, plan.hold_blanks);
		sender->snap.rom = display->settings.rom;
	}
	take_levels(worker, &plan);
	lcdterm_controller_set_hz(&sender->painter.ctl, display->settings.oscillator_hz);
	mutex_unlock(&display->lock);

	if (taking)
		lcdterm_slots_assign(&sender->snap);
	timeline->stepped_at = turning ? plan.beat : 0;
	if (!plan.flash)
		timeline->flashed_at = 0;
	return taking && !held;
}

/*
 * On the CPU's own GPIO lines, the time on the bus is largely CPU time. It counts against the CPU's
 * limit only while another task wants this CPU, so an animation on an idle board loses no frame.
 */
static bool keeps_others_from_cpu(const struct lcdterm_worker *worker)
{
	return worker->sender.bus->direct && !single_task_running();
}

/* Start the controllers if they need it, and send what differs from the snapshot. */
static int send_frame(struct lcdterm_worker *worker)
{
	struct lcdterm_sender *sender = &worker->sender;
	int err;

	if (!worker->timeline.started) {
		err = lcdterm_sender_start(sender, worker->cold);
		if (err)
			return err;
		worker->cold = false;
	}
	return lcdterm_sender_show(sender);
}

static int paint(struct lcdterm_worker *worker)
{
	struct lcdterm_timeline *timeline = &worker->timeline;
	struct lcdterm_sender *sender = &worker->sender;
	struct lcdterm_cost cost;
	ktime_t began;
	s64 reading;
	bool taken;
	int err;

	began = ktime_get();
	taken = take_snapshot(worker);
	cost.cpu_ns = ktime_sub(ktime_get(), began);

	reading = lcdterm_meter_read(&sender->bus->meter);
	err = send_frame(worker);
	cost.bus_ns = lcdterm_meter_read(&sender->bus->meter) - reading;

	/* A program that waits for its frame is asleep, so the frame only uses its CPU time. */
	if (!READ_ONCE(worker->display->waiters)) {
		cost.cpu_ns += RUN_NS;
		if (keeps_others_from_cpu(worker))
			cost.cpu_ns += cost.bus_ns;
	}
	lcdterm_schedule_charge(timeline, &cost, ktime_get());
	if (err)
		return err;

	if (taken && !sender->painter.lagging)
		timeline->cleared_at = 0;
	/* The first heal is expected to take as long as the start-up did. */
	if (!timeline->started) {
		timeline->healer = (struct lcdterm_healer) {
			.began = sender->started_at,
			.ended = sender->sent_at,
		};
		timeline->heal_bus_ns = cost.bus_ns;
	}
	timeline->started = true;
	return 0;
}

static int heal(struct lcdterm_worker *worker)
{
	struct lcdterm_timeline *timeline = &worker->timeline;
	struct lcdterm_meter *meter = &worker->sender.bus->meter;
	struct lcdterm_cost *cost = &timeline->slice;
	s64 reading = lcdterm_meter_read(meter);
	int err;

	if (timeline->healer.step == LCDTERM_HEAL_WAKE)
		timeline->heal_bus_ns = 0;
	err = lcdterm_sender_heal(&worker->sender, &timeline->healer);

	cost->bus_ns = lcdterm_meter_read(meter) - reading;
	cost->cpu_ns = keeps_others_from_cpu(worker) ? cost->bus_ns : 0;
	timeline->heal_bus_ns += cost->bus_ns;
	lcdterm_schedule_charge(timeline, cost, ktime_get());
	return err;
}

/* Tell the schedule, the log and whoever waits how the bus has fared. */
static void report(struct lcdterm_worker *worker, int err)
{
	struct lcdterm_timeline *timeline = &worker->timeline;
	struct lcdterm_display *display = worker->display;

	timeline->failures = err ? timeline->failures + 1 : 0;
	if (err) {
		timeline->started = false;
		timeline->failed_at = ktime_get();
		worker->errors++;
	}

	if (err && !display->unreachable)
		dev_err_ratelimited(display->dev, "panel unreachable (%pe), retrying\n",
				    ERR_PTR(err));
	else if (!err && display->unreachable)
		dev_info_ratelimited(display->dev, "panel restored\n");

	mutex_lock(&display->lock);
	display->unreachable = err;
	if (!err && !timeline->cleared_at)
		display->shown = worker->taken;
	mutex_unlock(&display->lock);
	wake_up_all(&display->progress);
}

/* Run again at @time. A writer's wake-up overrules this, whether it comes before or after. */
static void run_at(struct lcdterm_worker *worker, ktime_t time)
{
	unsigned long delay;

	if (time == LCDTERM_NEVER)
		return;
	delay = msecs_to_jiffies(max_t(s64, 0, ktime_ms_delta(time + NSEC_PER_MSEC - 1,
							      ktime_get())));
	/* The timer wheel can be an eighth late, so aim early. That run then sets a finer timer. */
	queue_delayed_work(lcdterm_workqueue, &worker->work, delay - delay / 8);
}

static void run(struct work_struct *work)
{
	struct lcdterm_worker *worker = container_of(work, struct lcdterm_worker, work.work);
	struct lcdterm_timeline *timeline = &worker->timeline;
	struct lcdterm_plan plan;

	worker->runs++;
	plan = make_plan(worker);
	if (plan.paint) {
		report(worker, paint(worker));
		plan = lcdterm_schedule(timeline, ktime_get());
	}
	if (plan.heal) {
		report(worker, heal(worker));
		plan = lcdterm_schedule(timeline, ktime_get());
	}
	run_at(worker, plan.next);
}

void lcdterm_worker_init(struct lcdterm_worker *worker, struct lcdterm_display *display,
			 struct lcdterm_bus *bus, const struct lcdterm_model *model)
{
	INIT_DELAYED_WORK(&worker->work, run);
	worker->display = display;
	worker->timeline.cpu.percent = LCDTERM_CPU_PERCENT;
	worker->timeline.power_up_ms = model->power_up_ms + model->fade_in_ms;
	lcdterm_sender_init(&worker->sender, display->dev, bus, model);
	display->controller = &worker->sender.painter.ctl;
}

/* Start on a panel whose state is unknown. */
void lcdterm_worker_start(struct lcdterm_worker *worker)
{
	struct lcdterm_display *display = worker->display;

	worker->timeline.started = false;
	worker->timeline.failures = 0;
	worker->cold = true;

	mutex_lock(&display->lock);
	display->work = &worker->work;
	display->postponed = false;
	lcdterm_display_touch(display);
	lcdterm_display_commit(display);
}

/* Stop, leaving the panel blank and dark, or up to date if @retain. */
void lcdterm_worker_stop(struct lcdterm_worker *worker, bool retain)
{
	struct lcdterm_display *display = worker->display;
	bool was_running;

	mutex_lock(&display->lock);
	was_running = display->work;
	display->work = NULL;
	mutex_unlock(&display->lock);
	if (!was_running)
		return;
	wake_up_all(&display->progress);
	cancel_delayed_work_sync(&worker->work);

	/* A panel that keeps its text is left lit, even if it was idle. */
	mutex_lock(&display->lock);
	lcdterm_display_touch(display);
	mutex_unlock(&display->lock);
	/* This is the last frame, so it holds nothing back. Nobody is left to tell of an error. */
	worker->timeline.hurried = true;
	if (retain) {
		paint(worker);
	} else {
		take_snapshot(worker);
		lcdterm_sender_blank(&worker->sender);
	}
}

/*
 * Show the screen once more, after the worker has been stopped. No heal will follow, so this
 * initialises the controllers and sends every cell.
 */
void lcdterm_worker_repaint(struct lcdterm_worker *worker)
{
	worker->timeline.started = false;
	worker->timeline.hurried = true;
	paint(worker);
}
