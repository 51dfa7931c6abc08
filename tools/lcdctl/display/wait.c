// SPDX-License-Identifier: GPL-2.0
/*
 * The ways in which a command waits while its picture is on a display. Each notices an unbind,
 * and has the picture redrawn when the display is back.
 */

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "common/process.h"
#include "display/output.h"
#include "display/wait.h"

struct input {
	struct device *device;
	int fd;
};

/*
 * Wait for one of the files, or until seconds_now() reaches @until. It also returns when it has
 * dealt with the display, so the caller must check what it is waiting for.
 */
void device_poll(struct device *device, struct pollfd *watch, unsigned int count, double until)
{
	/* With no events asked for, the node reports only that its display has gone. */
	struct pollfd all[1 + MAX_WATCHED] = { { device->fd } };
	struct timespec left = { };
	unsigned int i;

	assert(count <= MAX_WATCHED);
	for (i = 0; i < count; i++)
		all[1 + i] = (struct pollfd) { watch[i].fd, watch[i].events };
	if (device->fd < 0)
		until = min(until, device->retry_at);
	if (until != FOREVER)
		left = timespec_of(max(until - seconds_now(), 0));
	if (ppoll(all, 1 + count, until == FOREVER ? NULL : &left, NULL) < 0 && errno != EINTR)
		err(EXIT_FAILURE, "poll");
	for (i = 0; i < count; i++)
		watch[i].revents = all[1 + i].revents;

	if (all[0].revents)
		device_lose(device, ENODEV);
	device_recover(device);
}

void device_sleep(struct device *device, double seconds)
{
	double until = seconds_now() + seconds;

	while (seconds_now() < until)
		device_poll(device, NULL, 0, until);
}

/* Wait until a read from @fd will not block. */
void device_await_input(struct device *device, int fd)
{
	struct pollfd watch = { fd, POLLIN };

	while (!watch.revents)
		device_poll(device, &watch, 1, FOREVER);
}

static ssize_t read_input(void *cookie, char *buffer, size_t size)
{
	struct input *input = cookie;

	device_await_input(input->device, input->fd);
	return read(input->fd, buffer, size);
}

static int close_input(void *cookie)
{
	struct input *input = cookie;

	if (input->fd != STDIN_FILENO)
		close(input->fd);
	free(input);
	return 0;
}

/* Text from a file or a pipe, which may be slow to come. NULL and "-" are standard input. */
struct reader device_reader(struct device *device, const char *path, const char *encoding)
{
	static const cookie_io_functions_t functions = { .read = read_input, .close = close_input };
	bool named = path && strcmp(path, "-");
	const char *name = named ? path : "standard input";
	struct input *input = malloc(sizeof(*input));
	FILE *file;

	if (!input)
		err(EXIT_FAILURE, "%s", name);
	input->device = device;
	input->fd = named ? open(path, O_RDONLY) : STDIN_FILENO;
	if (input->fd < 0)
		err(EXIT_FAILURE, "%s", name);
	file = fopencookie(input, "r", functions);
	if (!file)
		err(EXIT_FAILURE, "%s", name);
	return reader_of_file(file, name, encoding);
}
