// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a plate's buttons from the driver's input device. The driver polls the bus while that is
 * open, so it is closed when the program has stopped asking. While another window has the keys, the
 * program sees none.
 */

#include "adopt/buttons.h"
#include "display/stack.h"

#define IDLE_S		5

/* From pin A0 on. */
static const enum key wired[] = { ENTER, RIGHT, DOWN, UP, LEFT };

static void close_buttons(void *context)
{
	struct buttons *buttons = context;

	keys_close(&buttons->keys);
	buttons->in_use = false;
}

/* The program asks which buttons are down, and is told of no press. */
static void ignore(void *unused, enum key key)
{
}

void buttons_init(struct buttons *buttons, const struct device *device)
{
	*buttons = (struct buttons) { device, false, { ignore }, { close_buttons, buttons } };
}

/* This is what &board.buttons does. */
u8 buttons_read(void *context)
{
	struct buttons *buttons = context;
	unsigned int i;
	u8 pins = 0;

	if (!buttons->in_use) {
		keys_open(&buttons->keys, buttons->device, NULL);
		buttons->keys.down = input_keys_down(&buttons->keys.input);
	}
	buttons->in_use = true;
	loop_watch_time(&buttons->idle, seconds_now() + IDLE_S);

	keys_read(&buttons->keys);
	/* No release is read if the buttons go away, or if events are lost. */
	if (buttons->keys.down)
		buttons->keys.down &= input_keys_down(&buttons->keys.input);
	if (!buttons->keys.down || stack_state(buttons->device).keys_since_ns == UINT64_MAX)
		return 0;
	for (i = 0; i < ARRAY_SIZE(wired); i++)
		pins |= (buttons->keys.down >> wired[i] & 1) << i;
	return pins;
}
