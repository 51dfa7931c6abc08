// SPDX-License-Identifier: GPL-2.0
/* A push button's contact. */

#include <linux/bits.h>

#include "i2c/buttons.h"

#define SLICE_NS	250000
#define SLICES		20

/* With @bounces the contact is made at once, and is undone for the last time after 5 ms. */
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

	/* A message is taken when it is over, so its bytes can be older than the move. */
	if (now < button->moved_at)
		return !button->down;
	if (since >= SLICES * SLICE_NS)
		return button->down;
	return button->down != !!(button->bounces & BIT((u32)since / SLICE_NS));
}
