/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_DISPLAY_H
#define LCDTERM_DISPLAY_H

#include <linux/atomic.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/sizes.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "chip/lamps.h"
#include "font/roms.h"
#include "screen/screen.h"
#include "terminal/mainline.h"

/* This much of a write is applied as a whole. */
#define LCDTERM_CHUNK	SZ_4K

/**
 * struct lcdterm_settings - what can be tuned and is not part of the screen
 * @rom: the controllers' font, an enum lcdterm_rom
 * @scroll_step_ms: the marquee's pace
 * @oscillator_hz: the slowest controller clock to allow for
 * @heal_interval_ms: how soon a fault must be repaired; 0 for never
 * @bus_percent: the share of its bus that the display may take over time
 * @contrast: 0 to LCDTERM_LEVEL_MAX
 * @color: the backlight's, as in &struct lcdterm_glow
 */
struct lcdterm_settings {
	u32 rom;
	u32 scroll_step_ms;
	u32 oscillator_hz;
	u32 heal_interval_ms;
	u32 bus_percent;
	u32 contrast;
	u8 color[LCDTERM_PRIMARIES];
};

struct lcdterm_display;

/* Is told of every change, with the display's lock held. */
struct lcdterm_observer {
	void (*changed)(struct lcdterm_observer *observer, const struct lcdterm_display *display);
};

/**
 * struct lcdterm_display - what a panel's writers and its worker share
 * @kref: held by the bound device and by each open file
 * @release: frees the display
 * @dev: the bound device; not valid once @gone
 * @warned: bad input has been logged
 * @id: the N of lcdN
 * @name: "lcdN"
 * @layout: the panel's size and address map
 * @controller: what drives it; only its model and its bus width stay the same
 * @retain: keep text and light when the driver lets go
 * @has_backlight: a backlight is wired
 * @has_color: it is red, green and blue
 * @has_contrast: a contrast output is wired, or the controller has one
 * @node: /dev/lcdN
 * @mainline_node: /dev/lcd, on display 0
 * @progress: woken when @gone, @unreachable or @shown changes
 * @lock: protects all the members below
 * @gone: the device is unbound
 * @unreachable: the bus has failed, and the panel has not been restored since
 * @postponed: the worker knows of a change, and will come back for it when its shares allow
 * @work: makes the panel follow @screen and @settings; NULL while it is stopped
 * @observer: keeps a copy of part of those two, or is NULL
 * @wanted: counts the changes to @screen and @settings
 * @shown: the value of @wanted that the glass has caught up with
 * @waiters: tasks that wait for @shown
 * @mainline: the place in the stream to /dev/lcd, which all its writers share
 * @screen: what the writers want: the base screen, with the windows on it
 * @settings: what sysfs wants
 */
struct lcdterm_display {
	struct kref kref;
	void (*release)(struct kref *kref);
	struct device *dev;
	atomic_t warned;
	int id;
	char name[sizeof("lcd") + 11];
	struct lcdterm_layout layout;
	const struct lcdterm_controller *controller;
	bool retain;
	bool has_backlight;
	bool has_color;
	bool has_contrast;
	struct miscdevice node;
	struct miscdevice mainline_node;
	wait_queue_head_t progress;

	struct mutex lock; /* see above */
	bool gone;
	bool unreachable;
	bool postponed;
	struct delayed_work *work;
	struct lcdterm_observer *observer;
	unsigned long wanted;
	unsigned long shown;
	unsigned int waiters;
	struct lcdterm_mainline mainline;
	struct lcdterm_screen screen;
	struct lcdterm_settings settings;
};

/* Where the work of all displays runs. */
extern struct workqueue_struct *lcdterm_workqueue;

void lcdterm_display_init(struct lcdterm_display *display, struct device *dev,
			  void (*release)(struct kref *kref));
void lcdterm_display_wake(struct lcdterm_display *display);
void lcdterm_display_kick(struct lcdterm_display *display);
bool lcdterm_display_may_warn(struct lcdterm_display *display);
enum lcdterm_rom lcdterm_display_usable_rom(struct lcdterm_display *display, enum lcdterm_rom rom);
int lcdterm_display_sync(struct lcdterm_display *display);

static inline void lcdterm_display_put(struct lcdterm_display *display)
{
	kref_put(&display->kref, display->release);
}

/* Ends a change that began with taking the lock. */
static inline void lcdterm_display_commit(struct lcdterm_display *display)
{
	lcdterm_display_kick(display);
	mutex_unlock(&display->lock);
}

#endif
