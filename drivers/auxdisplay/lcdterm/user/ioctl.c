// SPDX-License-Identifier: GPL-2.0
/*
 * The ioctls of the device nodes: a window's size and traits, the list of windows, and who has the
 * keys. The driver only keeps these facts. What a key, a name or a pop-up means is up to programs.
 *
 * Each ioctl works on a copy of its argument, so that no page fault happens under the display's
 * lock.
 */

#include <linux/jhash.h>
#include <linux/pid.h>
#include <linux/poll.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "user/client.h"
#include "user/ioctl.h"

DECLARE_WAIT_QUEUE_HEAD(lcdterm_node_events);

static int get_size(struct lcdterm_client *client, void *data)
{
	const struct lcdterm_layout *layout;
	struct winsize *size = data;

	layout = lcdterm_writer_screen(&client->writer, &client->display->screen)->layout;
	size->ws_row = layout->rows;
	size->ws_col = layout->cols;
	return 0;
}

static int set_traits(struct lcdterm_client *client, void *data)
{
	struct lcdterm_traits *traits = data;
	size_t len = strnlen(traits->name, sizeof(traits->name));

	if (traits->priority > LCDTERM_MAX_PRIORITY || traits->flags & ~LCDTERM_WINDOW_FLAGS ||
	    len == sizeof(traits->name))
		return -EINVAL;
	/* Other users read the name, so what lay behind it in the caller's memory is not kept. */
	memset(traits->name + len, 0, sizeof(traits->name) - len);
	client->writer.traits = *traits;
	put_pid(client->pid);
	client->pid = get_task_pid(current, PIDTYPE_TGID);
	return 0;
}

static int get_windows(struct lcdterm_client *client, void *data)
{
	struct lcdterm_window_list *list = data;
	const struct lcdterm_window *window;
	const struct lcdterm_client *owner;

	for (window = client->display->screen.top; window; window = window->below) {
		owner = window->owner;
		list->window[list->count++] = (struct lcdterm_window_info) {
			.traits = window->traits,
			.id = window->serial,
			.pid = pid_vnr(owner->pid),
			.row = window->row,
			.col = window->col,
			.rows = window->layout.rows,
			.cols = window->layout.cols,
		};
	}
	return 0;
}

static u32 checksum_beneath(const struct lcdterm_window *window)
{
	unsigned int row, col;
	u32 sum = 0;

	for (row = 0; row < window->layout.rows; row++)
		for (col = 0; col < window->layout.cols; col++)
			sum = jhash_1word(lcdterm_window_beneath(window, row, col), sum);
	return sum;
}

static int get_state(struct lcdterm_client *client, void *data)
{
	const struct lcdterm_window *window = client->writer.window;
	struct lcdterm_display *display = client->display;
	struct lcdterm_file_state *state = data;

	state->keys_since_ns = lcdterm_window_has_keys(window, &display->screen) ?
			       display->keys_since : U64_MAX;
	if (lcdterm_window_is_open(window))
		state->beneath = checksum_beneath(window);
	return 0;
}

static int dismiss(struct lcdterm_client *client, void *data)
{
	int err = lcdterm_windows_dismiss(&client->display->screen, *(u32 *)data);

	if (err)
		return err;
	lcdterm_display_follow_keys(client->display);
	lcdterm_display_kick(client->display);
	__wake_up(&lcdterm_node_events, TASK_NORMAL, 0, poll_to_key(EPOLLPRI));
	return 0;
}

static int wake(struct lcdterm_client *client, void *data)
{
	lcdterm_display_touch(client->display);
	return 0;
}

/* @run is called with the display locked. An argument that it returns starts as all zero. */
static const struct ioctl {
	unsigned int cmd;
	u16 size;
	bool changes;
	int (*run)(struct lcdterm_client *client, void *data);
} ioctls[] = {
	{ TIOCGWINSZ, sizeof(struct winsize), false, get_size },
	{ LCDTERM_GET_WINDOWS, sizeof(struct lcdterm_window_list), false, get_windows },
	{ LCDTERM_GET_STATE, sizeof(struct lcdterm_file_state), false, get_state },
	{ LCDTERM_SET_TRAITS, sizeof(struct lcdterm_traits), true, set_traits },
	{ LCDTERM_DISMISS, sizeof(u32), true, dismiss },
	{ LCDTERM_WAKE, 0, true, wake },
};

static int run_on_copy(const struct ioctl *ioctl, struct lcdterm_client *client, void *data,
		       void __user *arg)
{
	int err;

	if (ioctl->changes && copy_from_user(data, arg, ioctl->size))
		return -EFAULT;
	err = lcdterm_client_lock(client);
	if (err)
		return err;
	err = ioctl->run(client, data);
	mutex_unlock(&client->display->lock);
	if (!ioctl->changes && copy_to_user(arg, data, ioctl->size))
		return -EFAULT;
	return err;
}

long lcdterm_node_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct lcdterm_client *client = lcdterm_client_of(file);
	const struct ioctl *ioctl = ioctls;
	void *data;
	int err;

	while (ioctl->cmd != cmd)
		if (++ioctl == ioctls + ARRAY_SIZE(ioctls))
			return READ_ONCE(client->display->gone) ? -ENODEV : -ENOTTY;
	if (ioctl->changes && !(file->f_mode & FMODE_WRITE))
		return -EBADF;

	data = kzalloc(ioctl->size, GFP_KERNEL);
	if (!data)
		return -ENOMEM;
	err = run_on_copy(ioctl, client, data, (void __user *)arg);
	kfree(data);
	return err;
}
