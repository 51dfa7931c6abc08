// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a display, from its probe to the last close of a file, with suspend and halt.
 *
 * A probe creates the display, starts it and publishes it. Each step registers its own undoing with
 * devres, so an unbind runs them backwards: first the nodes go, then the worker stops. The memory
 * lasts until the last open file is closed.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "display/worker.h"
#include "probe/lifetime.h"
#include "probe/number.h"
#include "probe/properties.h"
#include "screen/stack.h"
#include "terminal/terminal.h"
#include "user/debugfs.h"
#include "user/idle.h"
#include "user/leds.h"
#include "user/node.h"
#include "user/tty.h"

/* The two share one allocation, because kmalloc() would round each of two up. */
struct instance {
	struct lcdterm_display display;
	struct lcdterm_worker worker;
};

static struct lcdterm_worker *worker_of(struct lcdterm_display *display)
{
	return &container_of(display, struct instance, display)->worker;
}

static void free_instance(struct kref *kref)
{
	struct instance *instance = container_of(kref, struct instance, display.kref);

	mutex_destroy(&instance->display.lock);
	kfree(instance);
}

static void put_display(void *display)
{
	lcdterm_display_put(display);
}

static void write_message(struct lcdterm_screen *screen, const char *text)
{
	struct lcdterm_terminal terminal = { };

	lcdterm_terminal_write(&terminal, screen, text, strlen(text));
	lcdterm_terminal_close(&terminal, screen);
}

static void greet(struct lcdterm_display *display)
{
	char standard[sizeof(display->name) + sizeof(" 255x255")];
	const char *text = standard;

	snprintf(standard, sizeof(standard), "%s %ux%u", display->name, display->layout.cols,
		 display->layout.rows);
	device_property_read_string(display->dev, "boot-message", &text);

	write_message(&display->screen, text);
	lcdterm_screen_goto(&display->screen, 0, 0);
	display->screen.greeting = true;
}

/* Show @text alone and lit, whatever windows and modes the writers have left. */
static void show_last_words(struct lcdterm_display *display, const char *text)
{
	struct lcdterm_screen *screen = &display->screen;
	u8 level;

	mutex_lock(&display->lock);
	while (screen->top)
		lcdterm_window_close(screen->top);
	level = screen->backlight_on;
	lcdterm_screen_init(screen, &display->layout);
	lcdterm_screen_set_backlight(screen, level);
	write_message(screen, text);
	mutex_unlock(&display->lock);
	lcdterm_worker_repaint(worker_of(display));
}

/* Stop for good. @last_words is a text to leave on the glass, or NULL. */
static void let_go(struct lcdterm_display *display, const char *last_words)
{
	struct lcdterm_bus *bus = worker_of(display)->sender.bus;

	lcdterm_display_mark_gone(display);
	lcdterm_worker_stop(worker_of(display), display->retain || last_words);
	if (last_words)
		show_last_words(display, last_words);
	if (bus->ops->leave)
		bus->ops->leave(bus);
}

static void retire(void *display)
{
	let_go(display, NULL);
}

/**
 * devm_lcdterm_display_create() - make a display from a device's properties
 * @dev: the device, whose driver data becomes the display
 * @bus: its bus, which must last until the device is unbound
 * @panel: what the device's name implies
 *
 * The bus is not used yet, so a description that is refused leaves the panel alone.
 *
 * Return: the display, or an error whose cause has been logged.
 */
struct lcdterm_display *devm_lcdterm_display_create(struct device *dev, struct lcdterm_bus *bus,
						    const struct lcdterm_panel *panel)
{
	struct lcdterm_geometry geometry = panel->geometry;
	struct lcdterm_display *display;
	struct instance *instance;
	int err;

	instance = kzalloc(sizeof(*instance), GFP_KERNEL);
	if (!instance)
		return ERR_PTR(-ENOMEM);
	display = &instance->display;
	lcdterm_display_init(display, dev, free_instance);
	lcdterm_worker_init(&instance->worker, display, bus, panel->model);
	dev_set_drvdata(dev, display);
	err = devm_add_action_or_reset(dev, put_display, display);
	if (err)
		return ERR_PTR(err);

	geometry.chips = bus->chips;
	err = lcdterm_read_properties(display, &instance->worker.sender.painter.ctl, bus, geometry);
	if (err)
		return ERR_PTR(err);
	return display;
}

/* The list to which a probe adds its board's own light, before it starts the display. */
struct lcdterm_lights *lcdterm_display_lights(struct lcdterm_display *display)
{
	return &worker_of(display)->sender.lights;
}

static int get_lights_and_contrast(struct lcdterm_display *display)
{
	struct lcdterm_sender *sender = &worker_of(display)->sender;
	int err;

	err = devm_lcdterm_lights_probe(&sender->lights);
	if (err)
		return err;
	err = devm_lcdterm_contrast_pwm_get(display->dev, &sender->contrast_pwm);
	if (err)
		return err;

	display->has_backlight = !list_empty(&sender->lights.list);
	display->has_color = sender->lights.has_color;
	display->has_contrast = sender->contrast_pwm.pwm ||
				display->controller->model->set_contrast;
	return 0;
}

/* Give the display its number, and start its worker on the greeting. An error is logged. */
int devm_lcdterm_display_start(struct lcdterm_display *display)
{
	int err;

	err = get_lights_and_contrast(display);
	if (err)
		return err;
	err = devm_lcdterm_number_take(display);
	if (err)
		return err;

	greet(display);
	lcdterm_worker_start(worker_of(display));
	return devm_add_action_or_reset(display->dev, retire, display);
}

/*
 * Buttons and a knob on GPIO lines are child nodes, which the kernel's own drivers bind. As child
 * devices they come and go with the display, and user space can tell whose they are.
 */
static int add_children(struct device *dev)
{
	if (!dev->of_node || !of_get_available_child_count(dev->of_node))
		return 0;
	return devm_of_platform_populate(dev);
}

/* Add what programs open. /dev/lcdN comes last, so that whoever waits for it finds the rest. */
int devm_lcdterm_display_publish(struct lcdterm_display *display)
{
	int err;

	err = add_children(display->dev);
	if (err)
		return err;
	err = devm_lcdterm_idle_add(display);
	if (err)
		return err;
	err = devm_lcdterm_debugfs_add(worker_of(display));
	if (err)
		return err;
	if (IS_ENABLED(CONFIG_LEDS_CLASS)) {
		err = devm_lcdterm_leds_add(display);
		if (err)
			return err;
	}
	if (IS_ENABLED(CONFIG_TTY)) {
		err = devm_lcdterm_tty_add(display);
		if (err)
			return err;
	}
	return devm_lcdterm_node_add(display);
}

/* At a halt or a reboot nothing is unbound, so the panel is let go here. */
void lcdterm_display_shutdown(struct device *dev)
{
	const char *message = NULL;

	if (system_state == SYSTEM_HALT || system_state == SYSTEM_POWER_OFF)
		device_property_read_string(dev, "halt-message", &message);
	let_go(dev_get_drvdata(dev), message);
}

static int suspend(struct device *dev)
{
	lcdterm_worker_stop(worker_of(dev_get_drvdata(dev)), false);
	return 0;
}

static int resume(struct device *dev)
{
	lcdterm_worker_start(worker_of(dev_get_drvdata(dev)));
	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(lcdterm_pm_ops, suspend, resume);
