// SPDX-License-Identifier: GPL-2.0
/* The kernel's seq_file, for a file that has one record. */

#include "kernel/files.h"

int single_open(struct file *file, int (*show)(struct seq_file *seq, void *unused), void *data)
{
	struct seq_file *seq = malloc(sizeof(*seq));

	if (!seq)
		return -ENOMEM;
	*seq = (struct seq_file) { data, show };
	seq->stream = open_memstream(&seq->text, &seq->len);
	if (!seq->stream) {
		free(seq);
		return -ENOMEM;
	}
	file->private_data = seq;
	return 0;
}

int single_release(struct inode *inode, struct file *file)
{
	struct seq_file *seq = file->private_data;

	fclose(seq->stream);
	free(seq->text);
	free(seq);
	return 0;
}

ssize_t seq_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct file *file = iocb->ki_filp;
	struct seq_file *seq = file->private_data;
	size_t len;
	int error;

	if (!file->f_pos || !seq->is_current) {
		rewind(seq->stream);
		error = seq->show(seq, NULL);
		if (error || fflush(seq->stream))
			return error ?: -ENOMEM;
		seq->is_current = true;
	}
	if (file->f_pos >= seq->len)
		return 0;
	len = min(to->count, seq->len - file->f_pos);
	memcpy(to->next, seq->text + file->f_pos, len);
	file->f_pos += len;
	return len;
}

loff_t seq_lseek(struct file *file, loff_t offset, int whence)
{
	struct seq_file *seq = file->private_data;

	if (whence == SEEK_CUR)
		offset += file->f_pos;
	if ((whence != SEEK_SET && whence != SEEK_CUR) || offset < 0)
		return -EINVAL;
	seq->is_current &= offset == file->f_pos;
	file->f_pos = offset;
	return offset;
}
