// SPDX-License-Identifier: GPL-2.0
/*
 * The plate's buttons as an input device. They are polled, and the input core polls only while the
 * device is open, so they cost nothing otherwise. They never type at the text console.
 */

#include <linux/delay.h>
#include <linux/input.h>

#include "user/keys.h"

/* With the debouncing and a whole frame at 100 kHz, this answers a key within 50 ms. */
#define POLL_MS		8
/* Longer than a push button bounces. */
#define DEBOUNCE_US	6000

/* The key on each of the expander's inputs, from A0. Select is Enter. */
static const u16 codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

static u8 keys_down(struct input_dev *input)
{
	return lcdterm_expander_read_inputs(input_get_drvdata(input), BIT(ARRAY_SIZE(codes)) - 1);
}

/* A change counts if it is still there when any bouncing is over. */
static void poll_keys(struct input_dev *input)
{
	unsigned long reported = 0, changed;
	unsigned int key;

	for (key = 0; key < ARRAY_SIZE(codes); key++)
		__assign_bit(key, &reported, test_bit(codes[key], input->key));
	changed = keys_down(input) ^ reported;
	if (!changed)
		return;

	usleep_range(DEBOUNCE_US, DEBOUNCE_US + DEBOUNCE_US / 8);
	changed &= keys_down(input) ^ reported;
	for_each_set_bit(key, &changed, ARRAY_SIZE(codes))
		input_report_key(input, codes[key], !(reported & BIT(key)));
	input_sync(input);
}

int devm_lcdterm_keys_add(struct lcdterm_display *display, struct lcdterm_expander *exp)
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
	input_set_drvdata(input, exp);
	err = input_setup_polling(input, poll_keys);
	if (err)
		return err;
	input_set_poll_interval(input, POLL_MS);
	err = input_register_device(input);
	if (err)
		return err;

	/*
	 * The keys are declared only now, because the console opens any device that registers with
	 * them, and never closes it. The bus would be polled for good, and Up and Enter would run a
	 * logged-in user's last command.
	 */
	for (key = 0; key < ARRAY_SIZE(codes); key++)
		set_bit(codes[key], input->keybit);
	return 0;
}
