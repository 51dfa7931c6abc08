// SPDX-License-Identifier: GPL-2.0
/*
 * Shows each display's counters, read-only, in lcdterm/lcdN in debugfs. The display works the
 * same without them, so a failure to create a file is ignored.
 */

#include <linux/debugfs.h>
#include <linux/device.h>

#include "user/debugfs.h"

static struct dentry *root;

void lcdterm_debugfs_init(void)
{
	root = debugfs_create_dir("lcdterm", NULL);
}

void lcdterm_debugfs_exit(void)
{
	debugfs_remove(root);
}

static void remove_folder(void *folder)
{
	debugfs_remove(folder);
}

int devm_lcdterm_debugfs_add(struct lcdterm_worker *worker)
{
	struct dentry *folder = debugfs_create_dir(worker->display->name, root);

	debugfs_create_ulong("bytes_sent", 0444, folder, &worker->sender.transfers);
	debugfs_create_ulong("bus_errors", 0444, folder, &worker->errors);
	debugfs_create_ulong("repairs", 0444, folder, &worker->sender.repairs);
	debugfs_create_ulong("wakeups", 0444, folder, &worker->runs);
	debugfs_create_u32("measured_hz", 0444, folder, &worker->sender.bus->measured_hz);
	return devm_add_action_or_reset(worker->display->dev, remove_folder, folder);
}
