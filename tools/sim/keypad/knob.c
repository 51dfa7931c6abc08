// SPDX-License-Identifier: GPL-2.0
/*
 * Models a mechanical rotary encoder. Its contacts A and B are each closed for half of a period,
 * and a quarter of a period apart. From a detent at which both are open, a clockwise turn closes A,
 * closes B, opens A and opens B. Each of those edges bounces.
 */

#include <linux/errno.h>
#include <linux/time64.h>

#include "keypad/knob.h"

#define BOUNCE_NS	2000000
/* Any faster, and a contact would move again before it has settled. */
#define MAX_PER_SECOND	250

/* Start a turn, or add to the one that is under way. Positive steps are clockwise. */
int sim_knob_turn(struct sim_knob *knob, int steps, int per_second, u64 now)
{
	if (per_second < 1 || per_second > MAX_PER_SECOND)
		return -EINVAL;
	knob->edge_ns = NSEC_PER_SEC / (per_second * knob->edges_per_step);
	knob->goal += (s64)steps * knob->edges_per_step;
	if (knob->goal == knob->angle)
		knob->due_at = SIM_NEVER;
	else if (knob->due_at == SIM_NEVER)
		knob->due_at = now + knob->edge_ns;
	return 0;
}

/* Move the shaft past the edge that is due. */
void sim_knob_advance(struct sim_knob *knob, struct sim_button *a, struct sim_button *b,
		      struct rnd_state *random)
{
	u64 now = knob->due_at;
	int quarter;

	knob->angle += knob->goal > knob->angle ? 1 : -1;
	quarter = knob->angle & 3;
	sim_button_move(a, quarter == 1 || quarter == 2, BOUNCE_NS, random, now);
	sim_button_move(b, quarter == 2 || quarter == 3, BOUNCE_NS, random, now);
	if (quarter % knob->edges_per_step == 0)
		knob->step_at = now;
	knob->due_at = knob->angle == knob->goal ? SIM_NEVER : now + knob->edge_ns;
}
