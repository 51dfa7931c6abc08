// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight as LED class devices, so that triggers can drive it: lcdN::backlight for its
 * level, and for an RGB light also lcdN:rgb:backlight. They only change the display's state, as
 * sysfs does. So they are the same for every kind of light, and never wait for a bus.
 */

#include <linux/device.h>
#include <linux/kmod.h>
#include <linux/led-class-multicolor.h>
#include <linux/module.h>

#include "user/leds.h"

/**
 * struct lcdterm_multicolor - the multicolour LED device
 * @led: the device
 * @primary: its intensities
 * @seen: the light's state at the last change from either side; under the display's lock
 *
 * The class keeps its own copy of the brightness and the intensities, and does not ask the driver
 * before it uses them. So whoever changes the light by another way must update that copy.
 */
struct lcdterm_multicolor {
	struct led_classdev_mc led;
	struct mc_subled primary[LCDTERM_PRIMARIES];
	struct lcdterm_light_state seen;
};

static struct lcdterm_display *to_display(struct led_classdev *led)
{
	return dev_get_drvdata(led->dev->parent);
}

static int describe(struct lcdterm_display *display, struct led_classdev *led, const char *color)
{
	led->name = devm_kasprintf(display->dev, GFP_KERNEL, "%s:%s:" LED_FUNCTION_BACKLIGHT,
				   display->name, color);
	/* The display decides what becomes of the light at unbind. */
	led->flags = LED_RETAIN_AT_SHUTDOWN;
	return led->name ? 0 : -ENOMEM;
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

static int set_level(struct led_classdev *led, enum led_brightness level)
{
	struct lcdterm_display *display = to_display(led);

	mutex_lock(&display->lock);
	lcdterm_screen_set_backlight(&display->screen, level);
	lcdterm_commit_with_light(display);
	return 0;
}

static enum led_brightness get_level(struct led_classdev *led)
{
	return READ_ONCE(to_display(led)->screen.backlight);
}

static int add_plain(struct lcdterm_display *display)
{
	struct device *dev = display->dev;
	struct led_classdev *led;
	int err;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;
	err = describe(display, led, "");
	if (err)
		return err;
	led->max_brightness = LCDTERM_LEVEL_MAX;
	led->brightness_set_blocking = set_level;
	led->brightness_get = get_level;

	err = devm_led_classdev_register(dev, led);
	if (err)
		return err;
	return devm_add_action_or_reset(dev, shut_out_sysfs, led);
}

/*
 * Copy the light's state to the multicolour device. Only what has changed is copied, because a
 * write to that device may be on its way to set_multicolor(), and must not be undone.
 */
void lcdterm_multicolor_update(struct lcdterm_display *display)
{
	struct lcdterm_multicolor *mc = display->multicolor;
	unsigned int i;

	lockdep_assert_held(&display->lock);

	if (mc->seen.level != display->screen.backlight) {
		mc->seen.level = display->screen.backlight;
		WRITE_ONCE(mc->led.led_cdev.brightness,
			   mc->seen.level * LED_FULL / LCDTERM_LEVEL_MAX);
	}
	if (!memcmp(mc->seen.color, display->settings.color, LCDTERM_PRIMARIES))
		return;
	for (i = 0; i < LCDTERM_PRIMARIES; i++) {
		mc->seen.color[i] = display->settings.color[i];
		WRITE_ONCE(mc->primary[i].intensity, mc->seen.color[i]);
	}
}

static int set_multicolor(struct led_classdev *led, enum led_brightness brightness)
{
	struct lcdterm_multicolor *mc = container_of(led, typeof(*mc), led.led_cdev);
	struct lcdterm_display *display = to_display(led);
	unsigned int i;

	mutex_lock(&display->lock);
	mc->seen.level = DIV_ROUND_UP(brightness * LCDTERM_LEVEL_MAX, LED_FULL);
	lcdterm_screen_set_backlight(&display->screen, mc->seen.level);
	for (i = 0; i < LCDTERM_PRIMARIES; i++) {
		mc->seen.color[i] = min_t(u32, READ_ONCE(mc->primary[i].intensity), LED_FULL);
		display->settings.color[i] = mc->seen.color[i];
	}
	lcdterm_display_commit(display);
	return 0;
}

static void attach_multicolor(struct lcdterm_display *display, struct lcdterm_multicolor *mc)
{
	mutex_lock(&display->lock);
	display->multicolor = mc;
	lcdterm_commit_with_light(display);
}

static void detach_multicolor(void *display)
{
	attach_multicolor(display, NULL);
	symbol_put(devm_led_classdev_multicolor_register_ext);
}

static int add_multicolor(struct lcdterm_display *display)
{
	typeof(devm_led_classdev_multicolor_register_ext) *register_multicolor;
	struct device *dev = display->dev;
	struct lcdterm_multicolor *mc;
	struct led_classdev *led;
	int err;

	mc = devm_kzalloc(dev, sizeof(*mc), GFP_KERNEL);
	if (!mc)
		return -ENOMEM;
	mc->primary[LCDTERM_RED].color_index = LED_COLOR_ID_RED;
	mc->primary[LCDTERM_GREEN].color_index = LED_COLOR_ID_GREEN;
	mc->primary[LCDTERM_BLUE].color_index = LED_COLOR_ID_BLUE;
	mc->led.subled_info = mc->primary;
	mc->led.num_colors = LCDTERM_PRIMARIES;

	led = &mc->led.led_cdev;
	err = describe(display, led, "rgb");
	if (err)
		return err;
	led->max_brightness = LED_FULL;
	led->brightness_set_blocking = set_multicolor;

	/* The class is a module on a Raspberry Pi. A display without colours need not load it. */
	register_multicolor = symbol_request(devm_led_classdev_multicolor_register_ext);
	if (!register_multicolor)
		return 0;
	attach_multicolor(display, mc);
	err = devm_add_action_or_reset(dev, detach_multicolor, display);
	if (err)
		return err;

	err = register_multicolor(dev, &mc->led, NULL);
	if (err)
		return err;
	return devm_add_action_or_reset(dev, shut_out_sysfs, led);
}

/* Add the devices that suit the display's light, if it has one. */
int devm_lcdterm_leds_add(struct lcdterm_display *display)
{
	int err;

	if (!display->has_backlight)
		return 0;
	err = add_plain(display);
	if (err)
		return err;
	if (IS_ENABLED(CONFIG_LEDS_CLASS_MULTICOLOR) && display->has_color)
		return add_multicolor(display);
	return 0;
}
