// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a plate's buttons from the driver's input device. The driver polls the bus while that is
 * open, so it is closed when the program has stopped asking.
 */

#include <linux/input.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "adopt/buttons.h"

#define IDLE_S		5
#define LONG_BITS	(CHAR_BIT * sizeof(long))

/* From pin A0 on. */
static const u16 keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

static void close_buttons(void *context)
{
	struct buttons *buttons = context;

	if (buttons->fd >= 0)
		close(buttons->fd);
	buttons->fd = -1;
	buttons->in_use = false;
}

void buttons_init(struct buttons *buttons, const struct device *device)
{
	*buttons = (struct buttons) { device, false, -1, { close_buttons, buttons } };
}

/* This is what &board.buttons does. */
u8 buttons_read(void *context)
{
	unsigned long down[KEY_CNT / LONG_BITS] = { };
	struct buttons *buttons = context;
	unsigned int i;
	u8 pins = 0;

	if (!buttons->in_use)
		buttons->fd = device_open_keys(buttons->device);
	/* If they cannot be opened, the next try waits for as long as the close would. */
	if (!buttons->in_use || buttons->fd >= 0)
		loop_watch_time(&buttons->idle, seconds_now() + IDLE_S);
	buttons->in_use = true;

	/* After an unbind the buttons are a new input device. */
	if (buttons->fd >= 0 && ioctl(buttons->fd, EVIOCGKEY(sizeof(down)), down) < 0)
		close_buttons(buttons);
	for (i = 0; i < ARRAY_SIZE(keys); i++)
		pins |= (down[keys[i] / LONG_BITS] >> keys[i] % LONG_BITS & 1) << i;
	return pins;
}
