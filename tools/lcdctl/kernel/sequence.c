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

static int make_text(struct seq_file *seq, loff_t place)
{
	seq->read_pos = place;
	rewind(seq->stream);
	return seq->show(seq, NULL) ?: fflush(seq->stream) ? -ENOMEM : 0;
}

ssize_t seq_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct file *file = iocb->ki_filp;
	struct seq_file *seq = file->private_data;
	int error = !file->f_pos || file->f_pos != seq->read_pos ? make_text(seq, file->f_pos) : 0;
	size_t len;

	if (error || file->f_pos >= seq->len)
		return error;
	len = min(to->count, seq->len - file->f_pos);
	memcpy(to->next, seq->text + file->f_pos, len);
	file->f_pos += len;
	seq->read_pos = file->f_pos;
	return len;
}

loff_t seq_lseek(struct file *file, loff_t offset, int whence)
{
	struct seq_file *seq = file->private_data;

	if (whence == SEEK_CUR)
		offset += file->f_pos;
	if ((whence != SEEK_SET && whence != SEEK_CUR) || offset < 0)
		return -EINVAL;
	file->f_pos = offset;
	return (offset != seq->read_pos ? make_text(seq, offset) : 0) ?: offset;
}
