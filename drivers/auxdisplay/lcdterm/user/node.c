// SPDX-License-Identifier: GPL-2.0
/*
 * The character devices /dev/lcdN, and /dev/lcd for programs written for mainline's driver.
 *
 * A write changes the screen in memory and returns without waiting for the panel, unless the
 * file was opened with O_SYNC or O_DSYNC. fsync() waits until the glass shows the text. A read
 * returns the text that is in view, as UTF-8. Files may stay open across an unbind, after which
 * they fail with ENODEV.
 */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/pid.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "font/roms.h"
#include "font/unicode.h"
#include "user/client.h"
#include "user/ioctl.h"
#include "user/leds.h"
#include "user/node.h"
#include "user/sysfs.h"

static void show_character(struct seq_file *seq, enum lcdterm_rom rom, u32 ch)
{
	char utf8[LCDTERM_UTF8_MAX];

	if (lcdterm_is_raw(ch))
		ch = lcdterm_rom_character(rom, ch) ?: ch;
	seq_write(seq, utf8, lcdterm_encode_utf8(ch, utf8));
}

static void show_row(struct seq_file *seq, struct lcdterm_display *display, unsigned int row)
{
	unsigned int col, i, count, len = lcdterm_windows_row_length(&display->screen, row);
	u32 text[LCDTERM_CELL_MAX], held = 0;

	/* Hold each character back by one cell, so that a kana can join its voicing mark. */
	for (col = 0; col < len; col++) {
		count = lcdterm_windows_text(&display->screen, row, col, text);
		if (lcdterm_is_voicing_mark(*text) && lcdterm_add_mark(held, *text) != held) {
			held = lcdterm_add_mark(held, *text);
			continue;
		}
		for (i = 0; i < count; held = text[i++])
			if (held)
				show_character(seq, display->settings.rom, held);
	}
	show_character(seq, display->settings.rom, held);
	seq_putc(seq, '\n');
}

static int show_screen(struct seq_file *seq, void *unused)
{
	struct lcdterm_client *client = seq->private;
	unsigned int row;

	if (lcdterm_client_lock(client))
		return -ENODEV;
	lcdterm_windows_uncover(&client->display->screen, false);
	for (row = 0; row < client->display->layout.rows; row++)
		show_row(seq, client->display, row);
	mutex_unlock(&client->display->lock);
	return 0;
}

static struct lcdterm_window *new_window(struct lcdterm_writer *writer)
{
	struct lcdterm_window *window = kzalloc(sizeof(*window), GFP_KERNEL_ACCOUNT);

	if (window)
		window->owner = container_of(writer, struct lcdterm_client, writer);
	return window;
}

static void free_client(struct lcdterm_client *client)
{
	mutex_destroy(&client->lock);
	put_pid(client->pid);
	kfree(client->writer.window);
	kfree(client->chunk);
	kfree(client);
}

/* The misc core blocks misc_deregister() during an open, so the display cannot go away here. */
static int node_open(struct inode *inode, struct file *file)
{
	struct miscdevice *node = file->private_data;
	struct lcdterm_client *client;
	int err;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;
	mutex_init(&client->lock);
	client->display = dev_get_drvdata(node->parent);
	client->mainline = node != &client->display->node;
	client->writer.new_window = new_window;
	client->writer.clock = ktime_get_ns;
	client->pid = get_task_pid(current, PIDTYPE_TGID);
	client->chunk = kmalloc(LCDTERM_CHUNK, GFP_KERNEL_ACCOUNT);
	if (!client->chunk) {
		free_client(client);
		return -ENOMEM;
	}

	/* seq_file takes private_data over from the misc core, and expects it to be empty. */
	file->private_data = NULL;
	err = single_open(file, show_screen, client);
	if (err) {
		free_client(client);
		return err;
	}
	kref_get(&client->display->kref);
	return 0;
}

static int node_release(struct inode *inode, struct file *file)
{
	struct lcdterm_client *client = lcdterm_client_of(file);
	struct lcdterm_display *display = client->display;

	/* Close the window even after an unbind, since other files' windows still link to it. */
	mutex_lock(&display->lock);
	if (lcdterm_writer_close(&client->writer, &display->screen))
		lcdterm_display_kick(display);
	lcdterm_display_follow_keys(display);
	mutex_unlock(&display->lock);
	lcdterm_display_put(display);
	free_client(client);
	return single_release(inode, file);
}

static int apply(struct lcdterm_client *client, size_t len)
{
	struct lcdterm_display *display = client->display;
	struct lcdterm_screen *screen = &display->screen;
	int err = 0;

	if (lcdterm_client_lock(client))
		return -ENODEV;
	if (client->mainline)
		lcdterm_mainline_write(&display->mainline, screen, client->chunk, len);
	else
		err = lcdterm_writer_write(&client->writer, screen, client->chunk, len);
	if (err == -EILSEQ && lcdterm_display_may_warn(display))
		dev_warn(display->dev, "refusing UTF-16 text: write UTF-8, or use lcdctl print\n");
	lcdterm_display_follow_keys(display);
	lcdterm_commit_with_light(display);
	return err;
}

static ssize_t node_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcdterm_client *client = lcdterm_client_of(iocb->ki_filp);
	ssize_t done = 0;
	size_t len;
	int err;

	err = mutex_lock_interruptible(&client->lock);
	if (err)
		return err;
	while (iov_iter_count(from) && !(done && signal_pending(current))) {
		len = copy_from_iter(client->chunk, LCDTERM_CHUNK, from);
		if (!len) {
			err = -EFAULT;
			break;
		}
		err = apply(client, len);
		if (err)
			break;
		done += len;
		cond_resched();
	}
	mutex_unlock(&client->lock);
	/*
	 * A refused window fails the whole write. After a short count, the caller would write
	 * the window's text again, and it would land on the base screen.
	 */
	if (!done || err == -ENOSPC || err == -ENOMEM)
		return err;

	if (!(iocb->ki_flags & IOCB_DSYNC))
		return done;
	err = lcdterm_display_sync(client->display);
	/* The text is already on the screen, so restarting the call would print it twice. */
	return err && err != -ERESTARTSYS ? err : done;
}

static ssize_t node_read(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(lcdterm_client_of(iocb->ki_filp)->display->gone))
		return -ENODEV;
	return seq_read_iter(iocb, to);
}

/*
 * Writes ignore the file position, but C libraries seek to the end when they open a file to
 * append. The end is taken to be 0, the node's size, so that a later read still gets the whole
 * screen.
 */
static loff_t node_llseek(struct file *file, loff_t offset, int whence)
{
	return seq_lseek(file, offset, whence == SEEK_END ? SEEK_SET : whence);
}

static int node_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return lcdterm_display_sync(lcdterm_client_of(file)->display);
}

/* Reads and writes are always ready, so the only events are an unbind and a dismissal. */
static __poll_t node_poll(struct file *file, poll_table *wait)
{
	struct lcdterm_client *client = lcdterm_client_of(file);
	bool dismissed;

	poll_wait(file, &lcdterm_node_events, wait);
	if (lcdterm_client_lock(client))
		return DEFAULT_POLLMASK | EPOLLHUP | EPOLLERR;
	dismissed = lcdterm_writer_is_dismissed(&client->writer);
	mutex_unlock(&client->display->lock);
	return dismissed ? DEFAULT_POLLMASK | EPOLLPRI : DEFAULT_POLLMASK;
}

static const struct file_operations node_fops = {
	.owner = THIS_MODULE,
	.open = node_open,
	.release = node_release,
	.read_iter = node_read,
	.write_iter = node_write,
	.splice_write = iter_file_splice_write,
	.llseek = node_llseek,
	.fsync = node_fsync,
	.poll = node_poll,
	.unlocked_ioctl = lcdterm_node_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

/* This runs after the nodes are removed, so a program that it wakes cannot open them again. */
static void hang_up(void *display)
{
	lcdterm_display_mark_gone(display);
	wake_up_all(&lcdterm_node_events);
}

static void remove_node(void *node)
{
	misc_deregister(node);
}

static int add_node(struct lcdterm_display *display, struct miscdevice *node)
{
	int err;

	node->fops = &node_fops;
	node->parent = display->dev;
	err = misc_register(node);
	if (err)
		return err;
	return devm_add_action_or_reset(display->dev, remove_node, node);
}

/* Only display 0 has /dev/lcd, so the others do not carry its structure. */
static int add_mainline_node(struct lcdterm_display *display)
{
	struct miscdevice *node = devm_kzalloc(display->dev, sizeof(*node), GFP_KERNEL);

	if (!node)
		return -ENOMEM;
	node->name = "lcd";
	node->minor = LCD_MINOR;
	return add_node(display, node);
}

int devm_lcdterm_node_add(struct lcdterm_display *display)
{
	int err;

	err = devm_add_action_or_reset(display->dev, hang_up, display);
	if (err)
		return err;

	display->node.name = display->name;
	display->node.minor = MISC_DYNAMIC_MINOR;
	display->node.groups = lcdterm_sysfs_groups;
	err = add_node(display, &display->node);
	if (err)
		return dev_err_probe(display->dev, err, "cannot add /dev/%s\n", display->name);
	if (display->id)
		return 0;

	err = add_mainline_node(display);
	if (err)
		dev_warn(display->dev, "going on without /dev/lcd: %pe\n", ERR_PTR(err));
	return 0;
}
