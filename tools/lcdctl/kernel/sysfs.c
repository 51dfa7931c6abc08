// SPDX-License-Identifier: GPL-2.0
/* Puts devices and their attributes into the tree, and serves the attributes as sysfs does. */

#include "kernel/files.h"
#include "standin/tree.h"

struct entry {
	struct device *dev;
	struct device_attribute *attr;
};

static int show(struct seq_file *seq, void *unused)
{
	const struct entry *entry = seq->private;
	char page[SZ_4K];
	ssize_t len = entry->attr->show(entry->dev, entry->attr, page);

	if (len < 0)
		return len;
	seq_write(seq, page, len);
	return 0;
}

/* Not even root can write an attribute that has no function for it. */
static int attribute_open(struct inode *inode, struct file *file)
{
	struct entry *entry = file->private_data;

	if (file->f_mode & FMODE_WRITE && !entry->attr->store)
		return -EACCES;
	return single_open(file, show, entry);
}

/* Each write is a whole value. */
static ssize_t attribute_write(struct kiocb *iocb, struct iov_iter *from)
{
	const struct seq_file *seq = iocb->ki_filp->private_data;
	const struct entry *entry = seq->private;
	char page[SZ_4K + 1];
	ssize_t len = copy_from_iter(page, SZ_4K, from);

	page[len] = '\0';
	if (len)
		len = entry->attr->store(entry->dev, entry->attr, page, len);
	iocb->ki_filp->f_pos += max(len, 0);
	return len;
}

/* Unlike seq_lseek(), this leaves the text alone until the next read. */
static loff_t attribute_seek(struct file *file, loff_t offset, int whence)
{
	offset += whence == SEEK_CUR ? file->f_pos : whence == SEEK_END ? SZ_4K : 0;
	if (offset < 0 || whence > SEEK_END)
		return -EINVAL;
	file->f_pos = offset;
	return offset;
}

static const struct file_operations attribute_ops = {
	.open = attribute_open,
	.release = single_release,
	.read_iter = seq_read_iter,
	.write_iter = attribute_write,
	.llseek = attribute_seek,
};

static void open_entry(void *entry, struct standin_file *standin)
{
	files_open(standin, &attribute_ops, entry);
}

void device_add_group(struct device *dev, const struct attribute_group *group)
{
	struct attribute *attr;
	struct entry *entry;
	umode_t mode;
	int i;

	for (i = 0; (attr = group->attrs[i]); i++) {
		mode = group->is_visible ? group->is_visible(&dev->kobj, attr, i) : attr->mode;
		if (!mode)
			continue;
		entry = standin_allocate(sizeof(*entry));
		*entry = (struct entry) { dev, container_of(attr, struct device_attribute, attr) };
		tree_add_served(format("%s/%s", dev->path.text, attr->name).text, mode, open_entry,
				entry);
	}
}

/* Make a child of @parent, with the folder and the links that sysfs has for a class's device. */
struct device *device_add_to_class(struct device *parent, const char *class, const char *name)
{
	struct string folder = format("/sys/class/%s", class);
	struct device *dev = standin_allocate(sizeof(*dev));

	dev->parent = parent;
	dev->path = format("%s/%s/%s", parent->path.text, class, name);
	tree_add_link(folder.text, name, dev->path.text);
	tree_add_link(dev->path.text, "device", parent->path.text);
	tree_add_link(dev->path.text, "subsystem", folder.text);
	return dev;
}
