/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated push button, whose contact can bounce. A knob's contacts are of the same kind. */
#ifndef LCDSIM_BUTTON_H
#define LCDSIM_BUTTON_H

#include <linux/limits.h>
#include <linux/prandom.h>

#define SIM_BUTTON_BOUNCE_NS	5000000
#define SIM_NEVER		U64_MAX

struct sim_button {
	bool down;
	u64 moved_at;
	u32 slice_ns;
	/* Bit n is set if the contact is back in its old state in slice n after the move. */
	u32 bounces;
};

bool sim_button_move(struct sim_button *button, bool down, u32 bounce_ns, struct rnd_state *random,
		     u64 now);
bool sim_button_is_closed(const struct sim_button *button, u64 now);
u64 sim_button_next_edge(const struct sim_button *button, u64 after);

#endif
