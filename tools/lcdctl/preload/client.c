// SPDX-License-Identifier: GPL-2.0
/*
 * Sends requests to the server. This runs inside other people's programs, in any thread and in
 * signal handlers. So it keeps no descriptor or lock between calls, and allocates nothing. It
 * recognises its files by the address of their other end.
 */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "preload/client.h"

static struct {
	/* The words of CLIENT_VARIABLE. The rest points into this. */
	char words[1024];
	const char *name, *files;
	u64 key;
	/* The process that lcdctl started, and the last one here to have opened a file. */
	pid_t program, opener;
} server;

/* A program may clear its environment, so that is read before the program starts. */
static __constructor void find_server(void)
{
	const char *variable = getenv(CLIENT_VARIABLE);
	char *rest = server.words;

	if (!variable || server.name)
		return;
	snprintf(server.words, sizeof(server.words), "%s", variable);
	server.name = strsep(&rest, " ");
	server.key = strtoull(strsep(&rest, " ") ?: "", NULL, 16);
	server.program = atoi(strsep(&rest, " ") ?: "");
	server.files = rest;
}

void regions_add_input(struct regions *regions, const void *start, size_t len)
{
	regions->part[++regions->inputs] = (struct iovec) { (void *)start, len };
}

/* The server gets these bytes too, so they may be both input and output. */
void regions_add_output(struct regions *regions, void *start, size_t len)
{
	regions->part[regions->inputs + ++regions->outputs] = (struct iovec) { start, len };
}

/* Returns the last part of the server's variable, or NULL if there is no server. */
const char *client_files(void)
{
	/* Another library's constructor may open a file before ours has run. */
	find_server();
	return server.files;
}

/* Returns whether a server stands in for this file. It leaves errno as it is. */
bool client_owns(int fd)
{
	struct sockaddr_un address = { };
	socklen_t len = sizeof(address);
	int error = errno;

	getpeername(fd, (struct sockaddr *)&address, &len);
	errno = error;
	return address.sun_family == AF_UNIX && !address.sun_path[0] &&
	       !strncmp(address.sun_path + 1, CLIENT_VARIABLE, strlen(CLIENT_VARIABLE));
}

static long receive(int socket, struct regions *regions)
{
	struct standin_packet packet = { &regions->part[regions->inputs], 1 + regions->outputs };
	struct standin_reply reply;

	packet.part[0] = (struct iovec) { &reply, sizeof(reply) };
	if (standin_receive(socket, &packet, 0) < (ssize_t)sizeof(reply))
		return -ENODEV;
	if (packet.file[0] >= 0)
		memcpy(packet.part[1].iov_base + reply.file_offset, packet.file, sizeof(int));
	return reply.result;
}

static long exchange(int fd, struct standin_request request, struct regions *regions, int file)
{
	struct standin_packet packet = { regions->part, 1 + regions->inputs + regions->outputs };
	size_t len = 0;
	unsigned int i;
	long result;
	int end[2];

	for (i = 1; i < packet.parts; i++) {
		len += regions->part[i].iov_len;
		if (i <= regions->inputs)
			request.input_len = len;
	}
	if (len > STANDIN_MAX_DATA)
		return -EMSGSIZE;
	request.key = server.key;
	request.pid = getpid();
	regions->part[0] = (struct iovec) { &request, sizeof(request) };

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, end))
		return -errno;
	packet.file[0] = end[1];
	packet.file[1] = file;
	result = standin_send(fd, &packet, 0) < 0 ? -errno : 0;
	close(end[1]);
	if (!result)
		result = receive(end[0], regions);
	close(end[0]);
	return result == -EPIPE ? -ENODEV : result;
}

/* Make a request on an open file. Returns the result, a negative errno, or STANDIN_DECLINED. */
long client_call(int fd, struct standin_request request, struct regions *regions)
{
	return exchange(fd, request, regions, -1);
}

/* Make a request on a new connection. Returns the file that it opens, or a negative result. */
static int begin(struct standin_request request, const char *text, int file)
{
	int result, substitute = -1, fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
	struct regions regions = { };
	struct sockaddr_un address;
	socklen_t len = standin_address(&address, server.name);

	if (fd < 0)
		return -errno;
	regions_add_input(&regions, text, strlen(text) + 1);
	regions_add_output(&regions, &substitute, sizeof(substitute));
	if (TEMP_FAILURE_RETRY(connect(fd, (struct sockaddr *)&address, len)))
		result = -ENODEV;
	else
		result = exchange(fd, request, &regions, file);
	if (!result && substitute < 0)
		return fd;
	close(fd);
	return result ?: substitute;
}

static int offer(const char *path, int flags, int real, int error)
{
	int fd = begin((struct standin_request) { 0, error, STANDIN_OPEN, flags }, path, real);

	server.opener = getpid();
	if (fd == -ENODEV)
		dprintf(STDERR_FILENO, "lcdctl: %s is closed to this program, because %s\n", path,
			"the process that stood in for it has ended; start the program again");
	return fd;
}

/*
 * Offer the server a file, which has been opened with @flags as @real, or else has failed with
 * @error. Returns as open() does, with the file that the program is to get.
 */
int client_open(const char *path, int flags, int real, int error)
{
	bool no_io = flags & (O_PATH | O_DIRECTORY);
	int fd = no_io ? STANDIN_DECLINED : offer(path, flags, real, error);

	errno = error;
	if (fd == STANDIN_DECLINED)
		return real;
	if (fd < 0) {
		if (real >= 0)
			close(real);
		return with_errno(fd);
	}
	/* The program expects the lowest free number, which the real file has. */
	if (real >= 0) {
		dup3(fd, real, O_CLOEXEC);
		close(fd);
		fd = real;
	}
	fcntl(fd, F_SETFD, flags & O_CLOEXEC ? FD_CLOEXEC : 0);
	fcntl(fd, F_SETFL, flags & O_NONBLOCK);
	return fd;
}

/* Returns the server's result. It leaves errno as it is. */
static int tell(enum standin_operation operation, u64 argument, const char *text)
{
	struct standin_request request = { 0, argument, operation };
	int error = errno, fd = server.name ? begin(request, text, -1) : -ENODEV;

	if (fd >= 0)
		close(fd);
	errno = error;
	return min(fd, 0);
}

/* Tell the server of something that the library cannot follow. Returns whether it allows that. */
bool client_may_escape(enum standin_escape how, const char *name)
{
	return how == STANDIN_FOLLOWED || tell(STANDIN_ESCAPE, how, name) != -EPERM;
}

/* Let the server finish this process's output, so that it is there when the parent goes on. */
__destructor void client_exit(void)
{
	pid_t self = getpid();

	if (self == server.program || self == server.opener)
		tell(STANDIN_EXIT, self, "");
}
