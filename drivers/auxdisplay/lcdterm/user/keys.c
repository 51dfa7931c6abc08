// SPDX-License-Identifier: GPL-2.0
/* A board's buttons as an input device. The input core polls them only while it is open. */

#include <linux/delay.h>
#include <linux/input.h>

#include "chip/expanders.h"
#include "user/keys.h"

/* Under half of a quick tap. */
#define POLL_MS		20
/* Longer than a push button bounces. */
#define DEBOUNCE_US	10000

static const u16 codes[LCDTERM_KEYS] = {
	[LCDTERM_KEY_SELECT] = KEY_ENTER,
	[LCDTERM_KEY_RIGHT] = KEY_RIGHT,
	[LCDTERM_KEY_DOWN] = KEY_DOWN,
	[LCDTERM_KEY_UP] = KEY_UP,
	[LCDTERM_KEY_LEFT] = KEY_LEFT,
};

/* A change counts if it is still there when any bouncing is over. */
static void poll_keys(struct input_dev *input)
{
	struct lcdterm_bus *bus = input_get_drvdata(input);
	unsigned long reported = 0, changed;
	unsigned int key;

	for (key = 0; key < LCDTERM_KEYS; key++)
		__assign_bit(key, &reported, test_bit(codes[key], input->key));
	changed = bus->ops->keys(bus) ^ reported;
	if (!changed)
		return;

	usleep_range(DEBOUNCE_US, DEBOUNCE_US + DEBOUNCE_US / 4);
	changed &= bus->ops->keys(bus) ^ reported;
	for_each_set_bit(key, &changed, LCDTERM_KEYS)
		input_report_key(input, codes[key], !(reported & BIT(key)));
	input_sync(input);
}

int devm_lcdterm_keys_add(struct lcdterm_display *display, struct lcdterm_bus *bus)
{
	struct device *dev = display->dev;
	struct input_dev *input = devm_input_allocate_device(dev);
	unsigned int key;
	int err;

	if (!input)
		return -ENOMEM;
	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s keys", display->name);
	if (!input->name)
		return -ENOMEM;
	input->id.bustype = BUS_I2C;
	__set_bit(EV_KEY, input->evbit);
	input_set_drvdata(input, bus);
	err = input_setup_polling(input, poll_keys);
	if (err)
		return err;
	input_set_poll_interval(input, POLL_MS);
	err = input_register_device(input);
	if (err)
		return err;

	/*
	 * The console takes any device that registers with these keys, and never closes it. The bus
	 * would be polled for good, and Up and Enter would run a logged-in user's last command.
	 */
	for (key = 0; key < LCDTERM_KEYS; key++)
		set_bit(codes[key], input->keybit);
	return 0;
}
