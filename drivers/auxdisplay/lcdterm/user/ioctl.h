/* SPDX-License-Identifier: GPL-2.0 */
/* The ioctls of the device nodes. */
#ifndef LCDTERM_IOCTL_H
#define LCDTERM_IOCTL_H

#include <linux/fs.h>
#include <linux/wait.h>

/*
 * poll() waits here for an unbind or a dismissal. A display's own wait queue would wake it for
 * every frame.
 */
extern wait_queue_head_t lcdterm_node_events;

long lcdterm_node_ioctl(struct file *file, unsigned int cmd, unsigned long arg);

#endif
