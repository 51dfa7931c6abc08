// SPDX-License-Identifier: GPL-2.0
/* Passes the calls that the server gets to a struct file_operations, as the kernel's VFS does. */

#include <fcntl.h>
#include <linux/major.h>
#include <sys/sysmacros.h>

#include "kernel/files.h"
#include "standin/tree.h"

pid_t current;

static struct standin_server *server;

/* Returns the file on which a call is about to be made. */
static struct file *enter(struct standin_file *standin)
{
	current = standin->server->caller;
	return standin->state;
}

static int file_read(struct standin_file *standin, u8 *data, size_t len)
{
	struct file *file = enter(standin);

	if (!(file->f_mode & FMODE_READ))
		return -EBADF;
	return file->f_op->read_iter(&(struct kiocb) { file }, &(struct iov_iter) { data, len });
}

static int file_write(struct standin_file *standin, u8 *data, size_t len)
{
	struct file *file = enter(standin);
	struct kiocb iocb = { file, standin->flags & O_DSYNC ? IOCB_DSYNC : 0 };

	if (!(file->f_mode & FMODE_WRITE))
		return -EBADF;
	return file->f_op->write_iter(&iocb, &(struct iov_iter) { data, len });
}

static int file_ioctl(struct standin_file *standin, struct standin_call *call)
{
	struct file *file = enter(standin);

	if (!file->f_op->unlocked_ioctl)
		return -ENOTTY;
	return file->f_op->unlocked_ioctl(file, call->command, (unsigned long)call->data);
}

static int file_seek(struct standin_file *standin, s64 offset, int whence)
{
	struct file *file = enter(standin);

	return min(file->f_op->llseek(file, offset, whence), INT_MAX);
}

static int file_sync(struct standin_file *standin)
{
	struct file *file = enter(standin);

	return file->f_op->fsync ? file->f_op->fsync(file, 0, 0, false) : 0;
}

static void file_release(struct standin_file *standin)
{
	struct file *file = standin->state;

	if (file->f_op)
		file->f_op->release(NULL, file);
}

static const struct standin_ops file_ops = {
	.read = file_read,
	.write = file_write,
	.ioctl = file_ioctl,
	.seek = file_seek,
	.sync = file_sync,
	.release = file_release,
};

/* Accept a file that a program is opening. @data is its first private_data. */
void files_open(struct standin_file *standin, const struct file_operations *ops, void *data)
{
	struct file *file = standin_accept(standin, &file_ops, sizeof(*file));

	server = standin->server;
	/* This turns O_RDONLY, O_WRONLY and O_RDWR into the two bits. */
	*file = (struct file) { ops, (standin->flags + 1) & O_ACCMODE, .private_data = data };
	standin->error = ops->open(NULL, enter(standin));
	if (standin->error)
		file->f_op = NULL;
}

/* Tell the programs whose files now have POLLPRI. That never ends, so it can be a shutdown. */
void files_poll(void)
{
	struct standin_file *standin;
	struct file *file;

	for (standin = server->files; standin; standin = standin->next) {
		file = standin->ops == &file_ops ? standin->state : NULL;
		if (file && file->f_op && file->f_op->poll &&
		    file->f_op->poll(file, NULL) & EPOLLPRI)
			shutdown(standin->socket, SHUT_WR);
	}
}

size_t copy_from_iter(void *to, size_t len, struct iov_iter *from)
{
	len = min(len, from->count);
	memcpy(to, from->next, len);
	*from = (struct iov_iter) { from->next + len, from->count - len };
	return len;
}

static void open_misc(void *context, struct standin_file *standin)
{
	struct miscdevice *node = context;

	files_open(standin, node->fops, node);
}

int misc_register(struct miscdevice *node)
{
	struct device *dev = device_add_to_class(node->parent, "misc", node->name);
	const struct attribute_group **group;

	tree_add_text(dev->path.text, "dev", format("%d:%d", MISC_MAJOR, node->minor).text);
	for (group = node->groups; group && *group; group++)
		device_add_group(dev, *group);
	tree_add_device(format("/dev/%s", node->name).text, makedev(MISC_MAJOR, node->minor),
			open_misc, node);
	return 0;
}
