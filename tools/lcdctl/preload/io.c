// SPDX-License-Identifier: GPL-2.0
/* Replaces read(), write() and ioctl(). Calls on ordinary files go straight to the C library. */

#include <stdarg.h>

#include "preload/arguments.h"

#pragma GCC visibility push(default)
ssize_t our_read(int fd, void *data, size_t len) REPLACES("read");
/* _FORTIFY_SOURCE calls this. */
ssize_t our_read_chk(int fd, void *data, size_t len, size_t room) REPLACES("__read_chk");
ssize_t our_write(int fd, const void *data, size_t len) REPLACES("write");
int our_ioctl(int fd, unsigned long command, ...) REPLACES("ioctl");
/* A 32-bit program with 64-bit times calls this. */
int our_ioctl_time64(int fd, unsigned long command, ...)
	REPLACES("__ioctl_time64") __alias("ioctl");
#pragma GCC visibility pop

static long transfer(int fd, enum standin_operation operation, void *data, size_t len)
{
	struct regions regions = { };

	if (operation == STANDIN_READ)
		regions_add_output(&regions, data, min(len, STANDIN_MAX_DATA));
	else
		regions_add_input(&regions, data, min(len, STANDIN_MAX_DATA));
	return client_call(fd, (struct standin_request) { .operation = operation }, &regions);
}

ssize_t our_read(int fd, void *data, size_t len)
{
	long result = client_owns(fd) ? transfer(fd, STANDIN_READ, data, len) : STANDIN_DECLINED;

	if (result == STANDIN_DECLINED)
		return NEXT(our_read, "read")(fd, data, len);
	return with_errno(result);
}

ssize_t our_read_chk(int fd, void *data, size_t len, size_t room)
{
	if (len > room)
		return NEXT(our_read_chk, "__read_chk")(fd, data, len, room);
	return our_read(fd, data, len);
}

ssize_t our_write(int fd, const void *data, size_t len)
{
	size_t done = 0;
	long result;

	if (!client_owns(fd))
		return NEXT(our_write, "write")(fd, data, len);
	do {
		result = transfer(fd, STANDIN_WRITE, (void *)data + done, len - done);
		done += max(result, 0);
	} while (result == STANDIN_MAX_DATA && done < len);
	return done ?: with_errno(result);
}

static long control(int fd, unsigned int command, void *argument)
{
	struct standin_request request = { 0, (unsigned long)argument, STANDIN_IOCTL, command };
	struct regions regions = { };

	return arguments_gather(&regions, command, argument) ?: client_call(fd, request, &regions);
}

int our_ioctl(int fd, unsigned long command, ...)
{
	void *argument;
	va_list rest;

	va_start(rest, command);
	argument = va_arg(rest, void *);
	va_end(rest);

	if (!arguments_are_known(command) || !client_owns(fd))
		return NEXT(our_ioctl, "ioctl")(fd, command, argument);
	return with_errno(control(fd, command, argument));
}
