/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSIM_BUTTONS_H
#define LCDSIM_BUTTONS_H

#include <linux/prandom.h>

struct sim_button {
	bool down;
	u64 moved_at;
	/* A bit for each slice of time after that: the contact is still as it was before. */
	u32 bounces;
};

void sim_button_move(struct sim_button *button, bool down, struct rnd_state *bounces, u64 now);
bool sim_button_is_closed(const struct sim_button *button, u64 now);

#endif
