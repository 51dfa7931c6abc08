/* SPDX-License-Identifier: GPL-2.0 */
/* An open /dev/lcdN or /dev/lcd, as its file operations and its ioctls share it. */
#ifndef LCDTERM_CLIENT_H
#define LCDTERM_CLIENT_H

#include <linux/fs.h>
#include <linux/seq_file.h>

#include "display/display.h"
#include "terminal/writer.h"

/**
 * struct lcdterm_client - an open file
 * @display: its display, on which it holds a reference
 * @mainline: it is /dev/lcd
 * @lock: serialises writes through this file
 * @writer: the state of its stream, and its window; protected by the display's lock
 * @pid: the process that the list of windows names for it; protected likewise
 * @chunk: a buffer for user data, which is copied before the display is locked, as that may fault
 */
struct lcdterm_client {
	struct lcdterm_display *display;
	bool mainline;
	struct mutex lock; /* taken before the display's */
	struct lcdterm_writer writer;
	struct pid *pid;
	u8 *chunk;
};

static inline struct lcdterm_client *lcdterm_client_of(struct file *file)
{
	return ((struct seq_file *)file->private_data)->private;
}

/* Returns 0 with the display locked, or -ENODEV after an unbind. */
static inline int lcdterm_client_lock(struct lcdterm_client *client)
{
	mutex_lock(&client->display->lock);
	if (!client->display->gone)
		return 0;
	mutex_unlock(&client->display->lock);
	return -ENODEV;
}

#endif
