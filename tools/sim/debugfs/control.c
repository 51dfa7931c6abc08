// SPDX-License-Identifier: GPL-2.0
/* The files that act on the panel: commands, and the replay of a recording. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/timekeeping.h>
#include <linux/uaccess.h>

#include "board/faults.h"
#include "debugfs/control.h"
#include "panel/connector.h"

static ssize_t control_write(struct file *file, const char __user *text, size_t len, loff_t *pos)
{
	struct sim_panel *panel = file->private_data;
	char line[sizeof(panel->deferred)] = "";
	int err;

	if (len >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, text, len))
		return -EFAULT;

	spin_lock_irq(&panel->lock);
	err = sim_command(panel, line, ktime_get_ns());
	spin_unlock_irq(&panel->lock);
	return err ?: len;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

/* Above the pins in a step's levels: read the data lines in place of a change. */
#define SAMPLE	BIT(15)

struct step {
	u32 delay_ns;
	u16 levels;
	u16 driven;
};

/* The recording runs on its own clock, which the next write takes up. */
static ssize_t replay_write(struct file *file, const char __user *data, size_t len, loff_t *pos)
{
	struct sim_panel *panel = file->private_data;
	struct step step;
	size_t done;

	if (len % sizeof(step))
		return -EINVAL;

	for (done = 0; done < len; done += sizeof(step)) {
		if (copy_from_user(&step, data + done, sizeof(step)))
			return -EFAULT;
		spin_lock_irq(&panel->lock);
		panel->landed_at = (panel->landed_at ?: ktime_get_ns()) + step.delay_ns;
		if (step.levels & SAMPLE)
			panel->sampled = sim_pins_get(panel, PINS_DATA, panel->landed_at);
		else
			sim_pins_set(panel, step.levels, step.driven, panel->landed_at);
		spin_unlock_irq(&panel->lock);
	}
	return len;
}

static const struct file_operations replay_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = replay_write,
};

void sim_control_add(struct sim_panel *panel, struct dentry *folder)
{
	debugfs_create_file("control", 0200, folder, panel, &control_fops);
	debugfs_create_file("replay", 0200, folder, panel, &replay_fops);
}
