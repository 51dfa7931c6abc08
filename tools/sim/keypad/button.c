// SPDX-License-Identifier: GPL-2.0
/*
 * Models a contact that can bounce. The time for which it bounces is cut into 20 slices, in each
 * of which it is open or closed at random.
 */

#include <linux/bits.h>

#include "keypad/button.h"

#define SLICES		20

/*
 * Press or release a button, and return whether that moved it. If @bounce_ns is not 0, the contact
 * changes in the first slice, and always bounces back in the last, which is the worst case for a
 * driver.
 */
bool sim_button_move(struct sim_button *button, bool down, u32 bounce_ns, struct rnd_state *random,
		     u64 now)
{
	if (down == button->down)
		return false;
	button->down = down;
	button->moved_at = now;
	button->slice_ns = bounce_ns / SLICES;
	button->bounces = bounce_ns ? (prandom_u32_state(random) & ~1U) | BIT(SLICES - 1) : 0;
	return true;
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
	if (since >= SLICES * button->slice_ns)
		return button->down;
	return button->down != !!(button->bounces & BIT((u32)since / button->slice_ns));
}

/* When the contact next opens or closes by itself, or SIM_NEVER if it has settled by @after. */
u64 sim_button_next_edge(const struct sim_button *button, u64 after)
{
	bool closed = sim_button_is_closed(button, after);
	unsigned int slice;

	for (slice = 1; slice <= SLICES; slice++) {
		u64 at = button->moved_at + slice * button->slice_ns;

		if (at > after && sim_button_is_closed(button, at) != closed)
			return at;
	}
	return SIM_NEVER;
}
