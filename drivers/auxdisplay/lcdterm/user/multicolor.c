// SPDX-License-Identifier: GPL-2.0
/* An RGB backlight as a multicolour LED class device. */

#include <linux/device.h>
#include <linux/kmod.h>
#include <linux/led-class-multicolor.h>
#include <linux/module.h>

#include "user/led-class.h"
#include "user/multicolor.h"

/**
 * struct multicolor - the class device, which keeps its own copy of the light's state
 * @observer: keeps that copy up with changes that are made elsewhere
 * @led: the device
 * @primary: its intensities
 * @seen: the state as of the last change from either side; under the display's lock
 */
struct multicolor {
	struct lcdterm_observer observer;
	struct led_classdev_mc led;
	struct mc_subled primary[LCDTERM_PRIMARIES];
	struct lcdterm_glow seen;
};

/* Only what has changed, as a write to the device may be on its way to set_brightness(). */
static void follow(struct lcdterm_observer *observer, const struct lcdterm_display *display)
{
	struct multicolor *mc = container_of(observer, struct multicolor, observer);
	unsigned int i;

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

static int set_brightness(struct led_classdev *led, enum led_brightness brightness)
{
	struct multicolor *mc = container_of(led, struct multicolor, led.led_cdev);
	struct lcdterm_display *display = dev_get_drvdata(led->dev->parent);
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

static void observe(struct lcdterm_display *display, struct lcdterm_observer *observer)
{
	mutex_lock(&display->lock);
	display->observer = observer;
	lcdterm_display_commit(display);
}

static void let_go(void *display)
{
	observe(display, NULL);
	symbol_put(devm_led_classdev_multicolor_register_ext);
}

int devm_lcdterm_multicolor_add(struct lcdterm_display *display)
{
	typeof(devm_led_classdev_multicolor_register_ext) *add;
	struct device *dev = display->dev;
	struct led_classdev *led;
	struct multicolor *mc;

	mc = devm_kzalloc(dev, sizeof(*mc), GFP_KERNEL);
	if (!mc)
		return -ENOMEM;
	mc->observer.changed = follow;
	mc->primary[LCDTERM_RED].color_index = LED_COLOR_ID_RED;
	mc->primary[LCDTERM_GREEN].color_index = LED_COLOR_ID_GREEN;
	mc->primary[LCDTERM_BLUE].color_index = LED_COLOR_ID_BLUE;
	mc->led.subled_info = mc->primary;
	mc->led.num_colors = LCDTERM_PRIMARIES;

	led = &mc->led.led_cdev;
	led->name = devm_kasprintf(dev, GFP_KERNEL, "%s:rgb:" LED_FUNCTION_BACKLIGHT,
				   display->name);
	if (!led->name)
		return -ENOMEM;
	led->max_brightness = LED_FULL;
	led->brightness_set_blocking = set_brightness;
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	/* The class is a module on a Raspberry Pi. A display without colours need not load it. */
	add = symbol_request(devm_led_classdev_multicolor_register_ext);
	if (!add)
		return 0;
	observe(display, &mc->observer);
	return devm_add_action_or_reset(dev, let_go, display) ?: add(dev, &mc->led, NULL) ?:
	       devm_lcdterm_led_guard(dev, led);
}
