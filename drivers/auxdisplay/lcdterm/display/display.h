/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_DISPLAY_H
#define LCDTERM_DISPLAY_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/pm.h>

#include "bus/bus.h"
#include "bus/light-outputs.h"
#include "chip/panels.h"
#include "display/worker.h"
#include "screen/screen.h"
#include "terminal/mainline.h"

/**
 * struct lcdterm_settings - what can be tuned and is not part of the screen
 * @rom: the controllers' font, an enum lcdterm_rom
 * @scroll_step_ms: the marquee's pace
 * @oscillator_hz: the slowest controller clock to allow for
 * @heal_interval_ms: how soon a fault must be repaired; 0 for never
 * @contrast: 0 to LCDTERM_LEVEL_MAX
 */
struct lcdterm_settings {
	u32 rom;
	u32 scroll_step_ms;
	u32 oscillator_hz;
	u32 heal_interval_ms;
	u32 contrast;
};

/**
 * struct lcdterm_display - one panel
 * @kref: held by the bound device and by each open file
 * @dev: the bound device; not valid once @gone
 * @id: the N of lcdN
 * @name: "lcdN"
 * @layout: the panel's size and address map
 * @retain: keep text and light when the driver lets go
 * @lock: protects the members from here to @settings, and the worker's orders
 * @gone: the device is unbound
 * @mainline: the place in the stream to /dev/lcd, which all its writers share
 * @screen: what the writers want
 * @settings: what sysfs wants
 * @lights: the backlight and contrast outputs
 * @worker: makes the panel follow @screen and @settings
 * @node: /dev/lcdN
 * @mainline_node: /dev/lcd, on display 0
 */
struct lcdterm_display {
	struct kref kref;
	struct device *dev;
	int id;
	char name[sizeof("lcd") + 11];
	struct lcdterm_layout layout;
	bool retain;

	struct mutex lock; /* see above */
	bool gone;
	struct lcdterm_mainline mainline;
	struct lcdterm_screen screen;
	struct lcdterm_settings settings;

	struct lcdterm_lights lights;
	struct lcdterm_worker worker;
	struct miscdevice node;
	struct miscdevice mainline_node;
};

/* main.c */
extern struct workqueue_struct *lcdterm_workqueue;
extern struct dentry *lcdterm_debugfs_root;

/* display.c */
extern const struct dev_pm_ops lcdterm_pm_ops;
int devm_lcdterm_display_add(struct device *dev, struct lcdterm_bus *bus,
			     const struct lcdterm_panel *panel);
void lcdterm_display_shutdown(struct device *dev);
void lcdterm_display_put(struct lcdterm_display *display);

/* Ends a change that began with taking the lock. */
static inline void lcdterm_display_commit(struct lcdterm_display *display)
{
	lcdterm_worker_kick(&display->worker);
	mutex_unlock(&display->lock);
}

/* properties.c */
int lcdterm_read_properties(struct lcdterm_display *display, struct lcdterm_geometry geometry);

/* The user interfaces, one file each. */
extern const struct attribute_group *lcdterm_sysfs_groups[];
int devm_lcdterm_node_add(struct lcdterm_display *display);
int devm_lcdterm_led_add(struct lcdterm_display *display);
int devm_lcdterm_debugfs_add(struct lcdterm_display *display);

#endif
