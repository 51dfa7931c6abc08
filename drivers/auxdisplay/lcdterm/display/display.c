// SPDX-License-Identifier: GPL-2.0
/*
 * The writers' side of a display: telling the worker of a change, and waiting until it shows.
 * Nothing here touches the bus, so only lcdterm_display_sync() ever waits for the panel.
 */

#include <linux/device.h>

#include "display/display.h"
#include "screen/stack.h"

struct workqueue_struct *lcdterm_workqueue;

/* @display must be zeroed. The caller gets the first reference. */
void lcdterm_display_init(struct lcdterm_display *display, struct device *dev,
			  void (*release)(struct kref *kref))
{
	kref_init(&display->kref);
	display->release = release;
	display->dev = dev;
	init_waitqueue_head(&display->progress);
	mutex_init(&display->lock);
}

/* From now on, files that are still open get -ENODEV. */
void lcdterm_display_mark_gone(struct lcdterm_display *display)
{
	mutex_lock(&display->lock);
	display->gone = true;
	mutex_unlock(&display->lock);
}

/* Have the worker look at its schedule now. */
void lcdterm_display_wake(struct lcdterm_display *display)
{
	lockdep_assert_held(&display->lock);

	if (display->work)
		mod_delayed_work(lcdterm_workqueue, display->work, 0);
}

/* Tell the worker that the screen or a setting has changed. */
void lcdterm_display_kick(struct lcdterm_display *display)
{
	lockdep_assert_held(&display->lock);

	display->wanted++;
	/* A rate-limited worker is left asleep, or a fast writer would wake it at every write. */
	if (!display->postponed)
		lcdterm_display_wake(display);
}

/* Whether the idle timeout has put out a light that would be on. This needs no lock. */
bool lcdterm_display_is_dark(const struct lcdterm_display *display)
{
	if (!READ_ONCE(display->idle))
		return false;
	return display->controller->model->oled ||
	       (display->has_backlight && READ_ONCE(display->screen.backlight));
}

/* Start the idle timeout anew. Keys that were pressed in the dark are then nobody's. */
void lcdterm_display_touch(struct lcdterm_display *display)
{
	lockdep_assert_held(&display->lock);

	display->touched_at = ktime_get();
	if (!display->idle)
		return;
	if (lcdterm_display_is_dark(display))
		display->keys_since = display->touched_at;
	WRITE_ONCE(display->idle, false);
	lcdterm_display_kick(display);
}

/* Note the time if the keys have passed to another window. Call it after windows open or close. */
void lcdterm_display_follow_keys(struct lcdterm_display *display)
{
	const struct lcdterm_window *owner = lcdterm_windows_key_owner(&display->screen);

	lockdep_assert_held(&display->lock);

	if (owner != display->key_owner)
		display->keys_since = ktime_get();
	display->key_owner = owner;
}

/* Whether bad input may be logged. Only the first is, so that no writer can flood the log. */
bool lcdterm_display_may_warn(struct lcdterm_display *display)
{
	return !atomic_xchg(&display->warned, 1);
}

/* Returns @rom if the panel can select it, or else the ROM that it will show instead. */
enum lcdterm_rom lcdterm_display_usable_rom(struct lcdterm_display *display, enum lcdterm_rom rom)
{
	enum lcdterm_rom usable = lcdterm_rom_in_effect(rom, display->controller);

	if (usable != rom && lcdterm_display_may_warn(display))
		dev_info(display->dev, "font table %s needs eight data lines; using %s\n",
			 lcdterm_rom_names[rom], lcdterm_rom_names[usable]);
	return usable;
}

/* 0 once the glass shows @changes, -EAGAIN until then, or an error. */
static int sync_status(struct lcdterm_display *display, unsigned long changes)
{
	if (READ_ONCE(display->gone))
		return -ENODEV;
	if (READ_ONCE(display->unreachable))
		return -EIO;
	return (long)(READ_ONCE(display->shown) - changes) < 0 ? -EAGAIN : 0;
}

/* Wait until the glass shows every change made so far. */
int lcdterm_display_sync(struct lcdterm_display *display)
{
	unsigned long changes;
	int err, status;

	mutex_lock(&display->lock);
	display->waiters++;
	changes = display->wanted;
	/* The worker holds blanks back for a while after a clear, but not if somebody waits. */
	if (display->shown != changes)
		lcdterm_display_wake(display);
	mutex_unlock(&display->lock);

	err = wait_event_interruptible(display->progress,
				       (status = sync_status(display, changes)) != -EAGAIN);

	mutex_lock(&display->lock);
	display->waiters--;
	mutex_unlock(&display->lock);
	if (err)
		return err;
	return status;
}
