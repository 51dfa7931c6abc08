/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated rotary encoder. */
#ifndef LCDSIM_KNOB_H
#define LCDSIM_KNOB_H

#include "keypad/button.h"

struct sim_knob {
	/* Between two detents there are 4 edges, or 2 with a detent every half period. */
	int edges_per_step;
	/* Where the shaft is, and where it is being turned to, in edges clockwise. */
	s64 angle, goal;
	u32 edge_ns;
	/* When the shaft passes its next edge, or SIM_NEVER while it rests. */
	u64 due_at;
	/* When it last reached a detent. */
	u64 step_at;
};

int sim_knob_turn(struct sim_knob *knob, int steps, int per_second, u64 now);
void sim_knob_advance(struct sim_knob *knob, struct sim_button *a, struct sim_button *b,
		      struct rnd_state *random);

#endif
