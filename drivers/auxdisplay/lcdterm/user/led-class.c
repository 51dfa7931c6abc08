// SPDX-License-Identifier: GPL-2.0
/* The backlight as an LED class device, so that triggers can drive it. */

#include <linux/device.h>
#include <linux/leds.h>

#include "user/led-class.h"

static struct lcdterm_display *to_display(struct led_classdev *led)
{
	return dev_get_drvdata(led->dev->parent);
}

static int set_brightness(struct led_classdev *led, enum led_brightness level)
{
	struct lcdterm_display *display = to_display(led);

	mutex_lock(&display->lock);
	lcdterm_screen_set_backlight(&display->screen, level);
	lcdterm_display_commit(display);
	return 0;
}

static enum led_brightness get_brightness(struct led_classdev *led)
{
	return READ_ONCE(to_display(led)->screen.backlight);
}

/*
 * The LED core stops the trigger and flushes the LED's work before it removes the attributes.
 * A write in between would start those again, and they would run in freed memory.
 * The multicolour class's attributes ignore led_sysfs_disable(), so they are removed here.
 */
static void shut_out_sysfs(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
	device_remove_groups(led->dev, led->groups);
}

/* Call this once @led is registered. */
int devm_lcdterm_led_guard(struct device *dev, struct led_classdev *led)
{
	return devm_add_action_or_reset(dev, shut_out_sysfs, led);
}

int devm_lcdterm_led_add(struct lcdterm_display *display)
{
	struct device *dev = display->dev;
	struct led_classdev *led;

	if (!display->has_backlight)
		return 0;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;
	led->name = devm_kasprintf(dev, GFP_KERNEL, "%s::" LED_FUNCTION_BACKLIGHT, display->name);
	if (!led->name)
		return -ENOMEM;
	led->max_brightness = LCDTERM_LEVEL_MAX;
	led->brightness_set_blocking = set_brightness;
	led->brightness_get = get_brightness;
	/* The display decides what becomes of the light at unbind. */
	led->flags = LED_RETAIN_AT_SHUTDOWN;
	return devm_led_classdev_register(dev, led) ?: devm_lcdterm_led_guard(dev, led);
}
