// SPDX-License-Identifier: GPL-2.0
/* The life of a display: from probe to the last close, with sleep and halt. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "display/worker.h"
#include "probe/lifetime.h"
#include "probe/number.h"
#include "probe/properties.h"
#include "terminal/terminal.h"
#include "user/debugfs.h"
#include "user/keys.h"
#include "user/led-class.h"
#include "user/multicolor.h"
#include "user/node.h"
#include "user/tty.h"

/* One allocation, as two would each be rounded up. */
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

static void greet(struct lcdterm_display *display)
{
	char standard[sizeof(display->name) + sizeof(" 255x255")];
	struct lcdterm_terminal terminal = { };
	const char *text = standard;

	snprintf(standard, sizeof(standard), "%s %ux%u", display->name, display->layout.cols,
		 display->layout.rows);
	device_property_read_string(display->dev, "boot-message", &text);

	lcdterm_terminal_write(&terminal, &display->screen, text, strlen(text));
	lcdterm_terminal_close(&terminal, &display->screen);
	lcdterm_screen_goto(&display->screen, 0, 0);
	display->screen.greeting = true;
}

static void retire(void *data)
{
	struct lcdterm_display *display = data;
	struct lcdterm_bus *bus = worker_of(display)->sender.bus;

	mutex_lock(&display->lock);
	display->gone = true;
	mutex_unlock(&display->lock);
	lcdterm_worker_stop(worker_of(display), display->retain);
	if (bus->ops->leave)
		bus->ops->leave(bus);
}

static int start(struct lcdterm_display *display)
{
	const struct lcdterm_lights *lights = &worker_of(display)->sender.lights;

	display->has_backlight = lcdterm_has_backlight(lights);
	display->has_color = lights->bus && lights->bus->has_color;
	display->has_contrast = lights->contrast_pwm || display->controller->model->set_contrast;
	greet(display);
	lcdterm_worker_start(worker_of(display));
	return devm_add_action_or_reset(display->dev, retire, display);
}

/**
 * devm_lcdterm_display_describe() - read and check a display's properties
 * @dev: the device, whose driver data becomes the display
 * @bus: its bus, which must last as long
 * @panel: what the device's name implies
 *
 * The bus is not used yet, so a description that is refused leaves the panel alone.
 *
 * Return: 0, or an error whose cause has been logged.
 */
int devm_lcdterm_display_describe(struct device *dev, struct lcdterm_bus *bus,
				  const struct lcdterm_panel *panel)
{
	struct lcdterm_geometry geometry;
	struct lcdterm_display *display;
	struct instance *instance;
	int err;

	/* A device bound through driver_override matched nothing. */
	if (!panel)
		return -ENODEV;
	geometry = panel->geometry;
	geometry.chips = bus->chips;

	instance = kzalloc(sizeof(*instance), GFP_KERNEL);
	if (!instance)
		return -ENOMEM;
	display = &instance->display;
	lcdterm_display_init(display, dev, free_instance);
	lcdterm_worker_init(&instance->worker, display, bus, panel->model);
	dev_set_drvdata(dev, display);

	err = devm_add_action_or_reset(dev, put_display, display);
	if (err)
		return err;
	return lcdterm_read_properties(display, &instance->worker.sender.painter.ctl, bus,
				       geometry);
}

/* Run the display that has been described, until its device is unbound. An error is logged. */
int devm_lcdterm_display_run(struct device *dev)
{
	struct lcdterm_display *display = dev_get_drvdata(dev);
	struct lcdterm_worker *worker = worker_of(display);
	struct lcdterm_bus *bus = worker->sender.bus;
	int err;

	err = devm_lcdterm_lights_init(dev, &worker->sender.lights, bus) ?:
	      devm_lcdterm_number_take(display) ?:
	      start(display) ?:
	      devm_lcdterm_debugfs_add(worker);
	if (!err && IS_ENABLED(CONFIG_LEDS_CLASS))
		err = devm_lcdterm_led_add(display);
	if (!err && IS_ENABLED(CONFIG_LEDS_CLASS_MULTICOLOR) && display->has_color)
		err = devm_lcdterm_multicolor_add(display);
	if (!err && IS_ENABLED(CONFIG_INPUT) && bus->has_keys)
		err = devm_lcdterm_keys_add(display, bus);
	if (!err && IS_ENABLED(CONFIG_TTY))
		err = devm_lcdterm_tty_add(display);
	return err ?: devm_lcdterm_node_add(display);
}

void lcdterm_display_shutdown(struct device *dev)
{
	retire(dev_get_drvdata(dev));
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
