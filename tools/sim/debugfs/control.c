// SPDX-License-Identifier: GPL-2.0
/*
 * The debugfs files through which a test acts on the panel. Each write to "control" is one
 * command, such as a fault to inject. "replay" takes a recording of the pins, as an array of
 * struct step, and plays it into the connector.
 */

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
	if (err)
		return err;
	return len;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

/* If a step's levels have this bit, the step reads the data lines and changes no pin. */
#define SAMPLE	BIT(15)

struct step {
	u32 delay_ns;
	u16 levels;
	u16 driven;
};

/*
 * Steps are timed by adding up their delays and not by the real clock, so a replay is exact
 * however fast it is written. The next write goes on from the time of the last step.
 */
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
