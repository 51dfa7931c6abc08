// SPDX-License-Identifier: GPL-2.0
/* The counters in debugfs. */

#include <linux/debugfs.h>
#include <linux/device.h>

#include "display/display.h"

static void remove_folder(void *folder)
{
	debugfs_remove(folder);
}

int devm_lcdterm_debugfs_add(struct lcdterm_display *display)
{
	struct dentry *folder = debugfs_create_dir(display->name, lcdterm_debugfs_root);
	struct lcdterm_counters *count = &display->worker.count;

	debugfs_create_ulong("bytes_sent", 0444, folder, &count->bytes);
	debugfs_create_ulong("bus_errors", 0444, folder, &count->errors);
	debugfs_create_ulong("repairs", 0444, folder, &count->repairs);
	debugfs_create_ulong("wakeups", 0444, folder, &count->runs);
	debugfs_create_u32("measured_hz", 0444, folder, &display->worker.bus->measured_hz);
	return devm_add_action_or_reset(display->dev, remove_folder, folder);
}
