// SPDX-License-Identifier: GPL-2.0
/*
 * Lets a display's own keys restart its idle timeout, whether or not a program reads them. They
 * are the input devices beneath the display's device. An input handler listens to them, and keeps
 * a key that wakes a dark display from every other reader.
 *
 * The handler exists only while there is a timeout, because a plate is polled while it listens.
 */

#include <linux/input.h>
#include <linux/slab.h>

#include "user/idle.h"

/**
 * struct lcdterm_listener - listens to one display's keys
 * @handler: the input handler
 * @work: tells the display of a key, since events arrive in atomic context
 * @display: the display
 */
struct lcdterm_listener {
	struct input_handler handler;
	struct work_struct work;
	struct lcdterm_display *display;
};

/* Protects each display's listener. It is taken before the display's lock. */
static DEFINE_MUTEX(listeners_lock);

static struct lcdterm_listener *to_listener(struct input_handler *handler)
{
	return container_of(handler, struct lcdterm_listener, handler);
}

static void report_key(struct work_struct *work)
{
	struct lcdterm_listener *listener = container_of(work, struct lcdterm_listener, work);
	struct lcdterm_display *display = listener->display;

	mutex_lock(&display->lock);
	lcdterm_display_touch(display);
	mutex_unlock(&display->lock);
}

/* Returns true to drop the event. */
static bool filter(struct input_handle *handle, unsigned int type, unsigned int code, int value)
{
	struct lcdterm_listener *listener = to_listener(handle->handler);
	bool dark = lcdterm_display_is_dark(listener->display);

	if (!value || (type != EV_KEY && type != EV_REL))
		return false;
	queue_work(lcdterm_workqueue, &listener->work);
	return dark;
}

static bool match(struct input_handler *handler, struct input_dev *input)
{
	struct device *dev = &input->dev;

	while (dev && dev != to_listener(handler)->display->dev)
		dev = dev->parent;
	return dev;
}

static int connect(struct input_handler *handler, struct input_dev *input,
		   const struct input_device_id *id)
{
	struct input_handle *handle = kzalloc(sizeof(*handle), GFP_KERNEL);
	int err;

	if (!handle)
		return -ENOMEM;
	handle->dev = input;
	handle->handler = handler;
	handle->name = handler->name;
	err = input_register_handle(handle);
	if (err)
		goto err_free;
	err = input_open_device(handle);
	if (err)
		goto err_unregister;
	return 0;

err_unregister:
	input_unregister_handle(handle);
err_free:
	kfree(handle);
	return err;
}

static void disconnect(struct input_handle *handle)
{
	input_close_device(handle);
	input_unregister_handle(handle);
	kfree(handle);
}

/* Every input device has EV_SYN. */
static const struct input_device_id any_device[] = {
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_SYN) } },
	{ }
};

static int start_listening(struct lcdterm_display *display)
{
	struct lcdterm_listener *listener = kzalloc(sizeof(*listener), GFP_KERNEL);
	int err;

	if (!listener)
		return -ENOMEM;
	listener->display = display;
	INIT_WORK(&listener->work, report_key);
	listener->handler.name = display->name;
	listener->handler.id_table = any_device;
	listener->handler.match = match;
	listener->handler.connect = connect;
	listener->handler.disconnect = disconnect;
	listener->handler.filter = filter;

	err = input_register_handler(&listener->handler);
	if (err)
		kfree(listener);
	else
		display->listener = listener;
	return err;
}

static void stop_listening(struct lcdterm_display *display)
{
	input_unregister_handler(&display->listener->handler);
	cancel_work_sync(&display->listener->work);
	kfree(display->listener);
	display->listener = NULL;
}

/* Set the timeout, or turn it off with 0. It starts anew, so a dark display lights up. */
int lcdterm_idle_set_timeout(struct lcdterm_display *display, u32 ms)
{
	int err = 0;

	mutex_lock(&listeners_lock);
	if (IS_ENABLED(CONFIG_INPUT) && ms && !display->listener)
		err = start_listening(display);
	else if (IS_ENABLED(CONFIG_INPUT) && !ms && display->listener)
		stop_listening(display);

	if (!err) {
		mutex_lock(&display->lock);
		display->settings.idle_timeout_ms = ms;
		lcdterm_display_touch(display);
		lcdterm_display_wake(display);
		mutex_unlock(&display->lock);
	}
	mutex_unlock(&listeners_lock);
	return err;
}

static void turn_off(void *display)
{
	lcdterm_idle_set_timeout(display, 0);
}

/* Start the timeout that the device's properties give. sysfs must be added after this. */
int devm_lcdterm_idle_add(struct lcdterm_display *display)
{
	int err = lcdterm_idle_set_timeout(display, display->settings.idle_timeout_ms);

	if (err)
		return err;
	return devm_add_action_or_reset(display->dev, turn_off, display);
}
