/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated keypad: push buttons and a knob, whose contacts each join a line to ground. */
#ifndef LCDSIM_KEYPAD_H
#define LCDSIM_KEYPAD_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/spinlock.h>

#include "keypad/knob.h"

/* The contacts. The buttons come first. */
enum { SIM_BUTTONS = 6, SIM_KNOB_A = SIM_BUTTONS, SIM_KNOB_B, SIM_CONTACTS };

struct sim_keypad {
	struct device *dev;
	/* Guards all that follows. It is raw because an irq_chip's functions take it. */
	raw_spinlock_t lock;
	struct hrtimer timer;
	struct rnd_state random;
	struct sim_button contact[SIM_CONTACTS];
	struct sim_knob knob;
	/* A bit for each contact that was closed at the time @seen_at. */
	u8 closed;
	u64 seen_at;
	/* When a button was last pressed or released. */
	u64 button_at;
	u32 edges[SIM_CONTACTS];
	/* If set, this is called with @listener whenever @closed has changed. */
	void (*changed)(void *listener);
	void *listener;
};

int sim_keypad_init(struct sim_keypad *keypad, struct device *dev);

/* These need the lock. */
u64 sim_keypad_catch_up(struct sim_keypad *keypad, u64 now);
int sim_keypad_command(struct sim_keypad *keypad, const char *line, u64 now);

#endif
