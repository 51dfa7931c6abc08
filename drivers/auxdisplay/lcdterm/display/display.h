/* SPDX-License-Identifier: GPL-2.0 */
/* A display's shared state: what writers change, and what its worker then shows. */
#ifndef LCDTERM_DISPLAY_H
#define LCDTERM_DISPLAY_H

#include <linux/atomic.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/sizes.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "font/roms.h"
#include "light/state.h"
#include "screen/screen.h"
#include "terminal/mainline.h"

/* Up to this many bytes of one write change the screen at once, with no frame in between. */
#define LCDTERM_CHUNK	SZ_4K

/**
 * struct lcdterm_settings - what can be tuned and is not part of the screen
 * @rom: the controllers' font, an enum lcdterm_rom
 * @scroll_step_ms: the time between two steps of a marquee
 * @oscillator_hz: the slowest controller clock to allow for
 * @heal_interval_ms: how soon a fault must be repaired; 0 for never
 * @idle_timeout_ms: how long the light stays on after a key; 0 for ever
 * @bus_percent: the share of its bus that the display may take over time
 * @contrast: 0 to LCDTERM_LEVEL_MAX
 * @color: the backlight's, as in &struct lcdterm_light_state
 */
struct lcdterm_settings {
	u32 rom;
	u32 scroll_step_ms;
	u32 oscillator_hz;
	u32 heal_interval_ms;
	u32 idle_timeout_ms;
	u32 bus_percent;
	u32 contrast;
	u8 color[LCDTERM_PRIMARIES];
};

/**
 * struct lcdterm_display - what a panel's writers and its worker share
 * @kref: held by the bound device and by each open file
 * @warned: bad input has been logged
 * @release: frees the display
 * @dev: the bound device; not valid once @gone
 * @id: the N of lcdN
 * @name: "lcdN"
 * @layout: the panel's size and address map
 * @controller: its controller; the worker changes all of it but the model and the bus width
 * @retain: keep text and light when the driver lets go
 * @has_backlight: a backlight is wired
 * @has_color: it is red, green and blue
 * @has_contrast: a contrast output is wired, or the controller has one
 * @node: /dev/lcdN
 * @listener: listens to its keys, or NULL; it belongs to user/idle.c
 * @progress: woken when @gone, @unreachable or @shown changes
 * @lock: protects all the members below
 * @gone: the device is unbound
 * @unreachable: the bus has failed, and the panel has not been restored since
 * @postponed: the worker knows of a change, and will show it when its rate limits allow
 * @idle: the idle timeout has run out
 * @touched_at: when that timeout last started
 * @key_owner: the window that has the keys, or NULL
 * @keys_since: when it got them, or when the display last woke from the dark if that is later
 * @work: makes the panel follow @screen and @settings; NULL while it is stopped
 * @multicolor: the multicolour LED device, or NULL; only user/ uses it, as it does @node
 * @wanted: counts the changes to @screen and @settings
 * @shown: the value of @wanted that the glass has caught up with
 * @waiters: tasks that wait for @shown
 * @mainline: the state of /dev/lcd's escape parser, which all its writers share
 * @screen: what the writers want: the base screen, with the windows on it
 * @settings: what sysfs wants
 */
struct lcdterm_display {
	struct kref kref;
	atomic_t warned;
	void (*release)(struct kref *kref);
	struct device *dev;
	int id;
	char name[sizeof("lcd") + 11];
	struct lcdterm_layout layout;
	const struct lcdterm_controller *controller;
	bool retain;
	bool has_backlight;
	bool has_color;
	bool has_contrast;
	struct miscdevice node;
	struct lcdterm_listener *listener;
	wait_queue_head_t progress;

	struct mutex lock; /* see above */
	bool gone;
	bool unreachable;
	bool postponed;
	bool idle;
	ktime_t touched_at;
	const struct lcdterm_window *key_owner;
	ktime_t keys_since;
	struct delayed_work *work;
	struct lcdterm_multicolor *multicolor;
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
void lcdterm_display_mark_gone(struct lcdterm_display *display);
void lcdterm_display_wake(struct lcdterm_display *display);
void lcdterm_display_kick(struct lcdterm_display *display);
bool lcdterm_display_is_dark(const struct lcdterm_display *display);
void lcdterm_display_touch(struct lcdterm_display *display);
void lcdterm_display_follow_keys(struct lcdterm_display *display);
bool lcdterm_display_may_warn(struct lcdterm_display *display);
enum lcdterm_rom lcdterm_display_usable_rom(struct lcdterm_display *display, enum lcdterm_rom rom);
int lcdterm_display_sync(struct lcdterm_display *display);

static inline void lcdterm_display_put(struct lcdterm_display *display)
{
	kref_put(&display->kref, display->release);
}

/* Tell the worker of a change, and release the lock that the caller took to make it. */
static inline void lcdterm_display_commit(struct lcdterm_display *display)
{
	lcdterm_display_kick(display);
	mutex_unlock(&display->lock);
}

#endif
