/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated push button, whose contact can bounce. */
#ifndef LCDSIM_BUTTONS_H
#define LCDSIM_BUTTONS_H

#include <linux/prandom.h>

struct sim_button {
	bool down;
	u64 moved_at;
	/* Bit n is set if the contact is back in its old state in slice n after the move. */
	u32 bounces;
};

void sim_button_move(struct sim_button *button, bool down, struct rnd_state *bounces, u64 now);
bool sim_button_is_closed(const struct sim_button *button, u64 now);

#endif
