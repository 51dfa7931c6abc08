/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's open files and misc devices. */
#ifndef LCDCTL_KERNEL_FILES_H
#define LCDCTL_KERNEL_FILES_H

#include <sys/epoll.h>
#include <sys/ioctl.h>

#include "kernel/device.h"

#define FMODE_READ	BIT(0)
#define FMODE_WRITE	BIT(1)
#define IOCB_DSYNC	BIT(0)

struct inode;
struct standin_file;

struct file {
	const struct file_operations *f_op;
	unsigned int f_mode;
	loff_t f_pos;
	void *private_data;
};

struct kiocb {
	struct file *ki_filp;
	unsigned int ki_flags;
};

struct iov_iter {
	u8 *next;
	size_t count;
};

size_t copy_from_iter(void *to, size_t len, struct iov_iter *from);

#define iov_iter_count(iter)	((iter)->count)
#define copy_from_user(...)	(!memcpy(__VA_ARGS__))
#define copy_to_user		copy_from_user

#define __poll_t		unsigned int
#define poll_table		void
#define DEFAULT_POLLMASK	(EPOLLIN | EPOLLOUT)
#define poll_wait(...)		ignore(0, __VA_ARGS__)
#define __wake_up(...)		files_poll()

#define THIS_MODULE		NULL
#define iter_file_splice_write	NULL
#define compat_ptr_ioctl	NULL

struct file_operations {
	int (*open)(struct inode *inode, struct file *file);
	int (*release)(struct inode *inode, struct file *file);
	ssize_t (*read_iter)(struct kiocb *iocb, struct iov_iter *to);
	ssize_t (*write_iter)(struct kiocb *iocb, struct iov_iter *from);
	loff_t (*llseek)(struct file *file, loff_t offset, int whence);
	int (*fsync)(struct file *file, loff_t start, loff_t end, int datasync);
	__poll_t (*poll)(struct file *file, poll_table *wait);
	long (*unlocked_ioctl)(struct file *file, unsigned int cmd, unsigned long arg);
	void *owner, *splice_write, *compat_ioctl;
};

void files_open(struct standin_file *standin, const struct file_operations *ops, void *data);
void files_poll(void);

/* A file whose text is made anew whenever it is read from its start, or from another place. */
struct seq_file {
	void *private;
	int (*show)(struct seq_file *seq, void *unused);
	FILE *stream;
	char *text;
	size_t len;
	/* Where the last read or seek has ended. */
	loff_t read_pos;
};

int single_open(struct file *file, int (*show)(struct seq_file *seq, void *unused), void *data);
int single_release(struct inode *inode, struct file *file);
ssize_t seq_read_iter(struct kiocb *iocb, struct iov_iter *to);
loff_t seq_lseek(struct file *file, loff_t offset, int whence);

#define seq_write(seq, bytes, len)	fwrite(bytes, 1, len, (seq)->stream)
#define seq_putc(seq, byte)		fputc(byte, (seq)->stream)

/* No real misc device has the minor 15, so /proc/misc gives the display no wrong name. */
#define MISC_DYNAMIC_MINOR	15
#define LCD_MINOR		156

struct miscdevice {
	const char *name;
	int minor;
	const struct file_operations *fops;
	const struct attribute_group **groups;
	struct device *parent;
};

int misc_register(struct miscdevice *node);

#endif
