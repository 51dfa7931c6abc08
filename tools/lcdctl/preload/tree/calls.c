// SPDX-License-Identifier: GPL-2.0
/* Replaces the calls on an open file that a display has, and that a socket would get wrong. */

#include <poll.h>
#include <sys/uio.h>
#include <unistd.h>

#include "preload/client.h"

#pragma GCC visibility push(default)
off64_t our_lseek(int fd, off64_t offset, int whence) REPLACES("lseek64");
ssize_t our_pread(int fd, void *data, size_t len, off64_t offset) REPLACES("pread64");
ssize_t our_pwrite(int fd, const void *data, size_t len, off64_t offset) REPLACES("pwrite64");
#if __SIZEOF_POINTER__ == 8
off_t our_lseek_narrow(int fd, off_t offset, int whence) REPLACES("lseek") __alias("lseek64");
ssize_t our_pread_narrow(int fd, void *data, size_t len, off_t offset)
	REPLACES("pread") __alias("pread64");
ssize_t our_pwrite_narrow(int fd, const void *data, size_t len, off_t offset)
	REPLACES("pwrite") __alias("pwrite64");
#endif
ssize_t our_writev(int fd, const struct iovec *part, int count) REPLACES("writev");
int our_fsync(int fd) REPLACES("fsync");
int our_fdatasync(int fd) REPLACES("fdatasync");
int our_poll(struct pollfd *files, nfds_t count, int timeout) REPLACES("poll");
int our_ppoll(struct pollfd *files, nfds_t count, const void *timeout, const void *mask)
	REPLACES("ppoll");
/* _FORTIFY_SOURCE calls these. */
int our_poll_chk(struct pollfd *files, nfds_t count, int timeout, size_t room)
	REPLACES("__poll_chk");
int our_ppoll_chk(struct pollfd *files, nfds_t count, const void *timeout, const void *mask,
		  size_t room) REPLACES("__ppoll_chk");
#pragma GCC visibility pop

static long call(int fd, struct standin_request request)
{
	return with_errno(client_call(fd, request, &(struct regions) { }));
}

off64_t our_lseek(int fd, off64_t offset, int whence)
{
	if (!client_owns(fd))
		return NEXT(our_lseek, "lseek64")(fd, offset, whence);
	return call(fd, (struct standin_request) { 0, offset, STANDIN_SEEK, whence });
}

ssize_t our_pread(int fd, void *data, size_t len, off64_t offset)
{
	off64_t before;
	ssize_t result;

	if (!client_owns(fd))
		return NEXT(our_pread, "pread64")(fd, data, len, offset);
	before = our_lseek(fd, 0, SEEK_CUR);
	result = our_lseek(fd, offset, SEEK_SET) < 0 ? -1 : read(fd, data, len);
	if (result >= 0)
		our_lseek(fd, before, SEEK_SET);
	return result;
}

/* Neither a display nor an attribute heeds the position of a write. */
ssize_t our_pwrite(int fd, const void *data, size_t len, off64_t offset)
{
	if (!client_owns(fd))
		return NEXT(our_pwrite, "pwrite64")(fd, data, len, offset);
	return write(fd, data, len);
}

/* The parts go in one write, as far as they fit in a request. */
ssize_t our_writev(int fd, const struct iovec *part, int count)
{
	struct regions regions = { };
	size_t len, room = STANDIN_MAX_DATA;
	int i;

	if (!client_owns(fd))
		return NEXT(our_writev, "writev")(fd, part, count);
	for (i = 0; i < count && i + 1 < ARRAY_SIZE(regions.part); i++) {
		len = min(part[i].iov_len, room);
		regions_add_input(&regions, part[i].iov_base, len);
		room -= len;
	}
	return with_errno(client_call(fd, (struct standin_request) { .operation = STANDIN_WRITE },
				      &regions));
}

int our_fsync(int fd)
{
	if (!client_owns(fd))
		return NEXT(our_fsync, "fsync")(fd);
	return call(fd, (struct standin_request) { .operation = STANDIN_SYNC });
}

int our_fdatasync(int fd)
{
	return client_owns(fd) ? our_fsync(fd) : NEXT(our_fdatasync, "fdatasync")(fd);
}

/* Such a socket cannot report POLLPRI, so the server shuts its end down to mean that. */
static void exchange_events(struct pollfd *files, nfds_t count, short from, short to)
{
	struct pollfd *file;

	for (file = files; file < files + count; file++) {
		if (!(file->events & from) || !client_owns(file->fd))
			continue;
		file->events = (file->events & ~from) | to;
		if (file->revents & from)
			file->revents = (file->revents & ~from) | to;
	}
}

int our_poll(struct pollfd *files, nfds_t count, int timeout)
{
	int result;

	exchange_events(files, count, POLLPRI, POLLRDHUP);
	result = NEXT(our_poll, "poll")(files, count, timeout);
	exchange_events(files, count, POLLRDHUP, POLLPRI);
	return result;
}

int our_ppoll(struct pollfd *files, nfds_t count, const void *timeout, const void *mask)
{
	int result;

	exchange_events(files, count, POLLPRI, POLLRDHUP);
	result = NEXT(our_ppoll, "ppoll")(files, count, timeout, mask);
	exchange_events(files, count, POLLRDHUP, POLLPRI);
	return result;
}

int our_poll_chk(struct pollfd *files, nfds_t count, int timeout, size_t room)
{
	if (count > room / sizeof(*files))
		return NEXT(our_poll_chk, "__poll_chk")(files, count, timeout, room);
	return our_poll(files, count, timeout);
}

int our_ppoll_chk(struct pollfd *files, nfds_t count, const void *timeout, const void *mask,
		  size_t room)
{
	if (count > room / sizeof(*files))
		return NEXT(our_ppoll_chk, "__ppoll_chk")(files, count, timeout, mask, room);
	return our_ppoll(files, count, timeout, mask);
}
