// SPDX-License-Identifier: GPL-2.0
/*
 * The debugfs files of a keypad. Each write to "control" is one command, and "state" describes
 * the contacts as one JSON object.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/timekeeping.h>
#include <linux/uaccess.h>

#include "debugfs/keypad.h"

static ssize_t control_write(struct file *file, const char __user *text, size_t len, loff_t *pos)
{
	struct sim_keypad *keypad = file->private_data;
	char line[32] = "";
	int err;

	if (len >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, text, len))
		return -EFAULT;

	raw_spin_lock_irq(&keypad->lock);
	err = sim_keypad_command(keypad, line, ktime_get_ns());
	raw_spin_unlock_irq(&keypad->lock);
	if (err)
		return err;
	return len;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static int state_show(struct seq_file *seq, void *unused)
{
	struct sim_keypad *keypad = seq->private;
	unsigned int i;
	bool moving;
	u64 now;

	raw_spin_lock_irq(&keypad->lock);
	now = ktime_get_ns();
	moving = sim_keypad_catch_up(keypad, now) != SIM_NEVER;
	seq_printf(seq, "{\"now\":%llu,\"button_at\":%llu,\"step_at\":%llu,", now,
		   keypad->button_at, keypad->knob.step_at);
	seq_printf(seq, "\"moving\":%d,\"closed\":%u,", moving, keypad->closed);
	for (i = 0; i < SIM_CONTACTS; i++)
		seq_printf(seq, "%s%u", i ? "," : "\"edges\":[", keypad->edges[i]);
	seq_puts(seq, "]}\n");
	raw_spin_unlock_irq(&keypad->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

void sim_keypad_files_add(struct sim_keypad *keypad, struct dentry *folder)
{
	debugfs_create_file("control", 0200, folder, keypad, &control_fops);
	debugfs_create_file("state", 0444, folder, keypad, &state_fops);
}
