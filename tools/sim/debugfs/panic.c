// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the host's kernel panic at a chosen moment, from a timer's interrupt. No program can read
 * the panel's state after that, so it is logged: once as the panic begins, and again when the host
 * restarts.
 */

#include <linux/hrtimer.h>
#include <linux/panic.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>

#include "compat.h"
#include "debugfs/panic.h"
#include "debugfs/report.h"

struct sim_panic {
	struct sim_panel *panel;
	struct hrtimer timer;
	struct notifier_block began, restart;
};

static enum hrtimer_restart expire(struct hrtimer *timer)
{
	struct sim_panic *self = container_of(timer, struct sim_panic, timer);

	/* The reason is longer than any panel. */
	panic("Simulated in an interrupt\nof %s, %0150d", dev_name(self->panel->dev), 7);
}

static int note_panic(struct notifier_block *block, unsigned long unused, void *reason)
{
	struct sim_panic *self = container_of(block, struct sim_panic, began);

	sim_report_to_log(self->panel, "caught");
	return NOTIFY_DONE;
}

static int note_restart(struct notifier_block *block, unsigned long mode, void *command)
{
	struct sim_panic *self = container_of(block, struct sim_panic, restart);

	sim_report_to_log(self->panel, "restarted");
	return NOTIFY_DONE;
}

static void remove_hooks(void *data)
{
	struct sim_panic *self = data;

	unregister_restart_handler(&self->restart);
	atomic_notifier_chain_unregister(&panic_notifier_list, &self->began);
	hrtimer_cancel(&self->timer);
}

/* Only a panel with the property watch-panic gets these hooks, as removing them is slow. */
int sim_panic_add(struct sim_panel *panel)
{
	struct sim_panic *self = devm_kzalloc(panel->dev, sizeof(*self), GFP_KERNEL);

	if (!self)
		return -ENOMEM;
	self->panel = panel;
	hrtimer_setup(&self->timer, expire, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
	panel->panic_timer = &self->timer;
	self->began = (struct notifier_block) { note_panic, .priority = INT_MAX };
	self->restart = (struct notifier_block) { note_restart, .priority = 255 };
	atomic_notifier_chain_register(&panic_notifier_list, &self->began);
	register_restart_handler(&self->restart);
	return devm_add_action_or_reset(panel->dev, remove_hooks, self);
}
