// SPDX-License-Identifier: GPL-2.0
/*
 * Moves a keypad's contacts in real time. A timer expires at each edge, and stops when all the
 * contacts have settled. If it is late, the edges that it missed still happen, in their order.
 */

#include <linux/ktime.h>
#include <linux/property.h>
#include <linux/string.h>

#include "compat.h"
#include "keypad/keypad.h"

static void look(struct sim_keypad *keypad, u64 now)
{
	u8 before = keypad->closed;
	unsigned int i;

	keypad->seen_at = now;
	for (i = 0; i < SIM_CONTACTS; i++) {
		if (sim_button_is_closed(&keypad->contact[i], now) == !!(before & BIT(i)))
			continue;
		keypad->closed ^= BIT(i);
		keypad->edges[i]++;
	}
	if (keypad->closed != before && keypad->changed)
		keypad->changed(keypad->listener);
}

static u64 next_edge(const struct sim_keypad *keypad)
{
	u64 at = keypad->knob.due_at;
	unsigned int i;

	for (i = 0; i < SIM_CONTACTS; i++)
		at = min(at, sim_button_next_edge(&keypad->contact[i], keypad->seen_at));
	return at;
}

/* Let all the edges up to now happen. Returns the time of the next one, or SIM_NEVER. */
u64 sim_keypad_catch_up(struct sim_keypad *keypad, u64 now)
{
	u64 at;

	lockdep_assert_held(&keypad->lock);
	while ((at = next_edge(keypad)) <= now) {
		if (at == keypad->knob.due_at)
			sim_knob_advance(&keypad->knob, &keypad->contact[SIM_KNOB_A],
					 &keypad->contact[SIM_KNOB_B], &keypad->random);
		look(keypad, at);
	}
	return at;
}

static void keep_moving(struct sim_keypad *keypad, u64 now)
{
	u64 at = sim_keypad_catch_up(keypad, now);

	if (at != SIM_NEVER)
		hrtimer_start(&keypad->timer, ns_to_ktime(at), HRTIMER_MODE_ABS_HARD);
}

static enum hrtimer_restart edge_is_due(struct hrtimer *timer)
{
	struct sim_keypad *keypad = container_of(timer, struct sim_keypad, timer);

	raw_spin_lock(&keypad->lock);
	keep_moving(keypad, ktime_get_ns());
	raw_spin_unlock(&keypad->lock);
	return HRTIMER_NORESTART;
}

static int move_button(struct sim_keypad *keypad, unsigned int button, bool down, u32 bounce_ns,
		       u64 now)
{
	if (button >= SIM_BUTTONS)
		return -EINVAL;
	if (sim_button_move(&keypad->contact[button], down, bounce_ns, &keypad->random, now))
		keypad->button_at = now;
	look(keypad, now);
	return 0;
}

/* Documentation/simulator.md lists the commands. */
int sim_keypad_command(struct sim_keypad *keypad, const char *line, u64 now)
{
	int a, b, err = -EINVAL;

	sim_keypad_catch_up(keypad, now);
	if (sscanf(line, "press %i", &a) == 1)
		err = move_button(keypad, a, true, SIM_BUTTON_BOUNCE_NS, now);
	else if (sscanf(line, "release %i", &a) == 1)
		err = move_button(keypad, a, false, SIM_BUTTON_BOUNCE_NS, now);
	else if (sscanf(line, "contact %i %i", &a, &b) == 2)
		err = move_button(keypad, a, b, 0, now);
	else if (sscanf(line, "turn %i %i", &a, &b) == 2)
		err = sim_knob_turn(&keypad->knob, a, b, now);
	keep_moving(keypad, now);
	return err;
}

static void cancel_timer(void *timer)
{
	hrtimer_cancel(timer);
}

int sim_keypad_init(struct sim_keypad *keypad, struct device *dev)
{
	keypad->dev = dev;
	raw_spin_lock_init(&keypad->lock);
	prandom_seed_state(&keypad->random, 11);
	keypad->knob.edges_per_step = device_property_present(dev, "half-period") ? 2 : 4;
	keypad->knob.due_at = SIM_NEVER;
	hrtimer_setup(&keypad->timer, edge_is_due, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	return devm_add_action_or_reset(dev, cancel_timer, &keypad->timer);
}
