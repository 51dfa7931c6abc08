// SPDX-License-Identifier: GPL-2.0
/*
 * Models the contact of a push button, which can bounce. A bouncing contact opens and closes at
 * random in slices of 250 us, and has always settled 5 ms after the button moved.
 */

#include <linux/bits.h>

#include "i2c/buttons.h"

#define SLICE_NS	250000
#define SLICES		20

/*
 * Press or release a button. If @bounces is not NULL, it supplies the random pattern. The
 * contact then changes in the first slice, and always bounces back in the last, which is the
 * worst case for a driver.
 */
void sim_button_move(struct sim_button *button, bool down, struct rnd_state *bounces, u64 now)
{
	if (down == button->down)
		return;
	button->down = down;
	button->moved_at = now;
	button->bounces = bounces ? (prandom_u32_state(bounces) & ~1U) | BIT(SLICES - 1) : 0;
}

bool sim_button_is_closed(const struct sim_button *button, u64 now)
{
	u64 since = now - button->moved_at;

	/*
	 * An I2C message is processed when it ends, so one of its bytes can have a time before
	 * the button moved.
	 */
	if (now < button->moved_at)
		return !button->down;
	if (since >= SLICES * SLICE_NS)
		return button->down;
	return button->down != !!(button->bounces & BIT((u32)since / SLICE_NS));
}
