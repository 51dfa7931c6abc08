// SPDX-License-Identifier: GPL-2.0
/*
 * Sends requests to the server. This runs inside other people's programs, in any thread and in
 * signal handlers. So it keeps no descriptor or lock between calls, and allocates nothing. It
 * recognises its files by the address of their other end.
 */

#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "preload/client.h"

#define MAX_PATTERNS	16

static struct {
	/* The words of STANDIN_VARIABLE. The rest points into this. */
	char words[1024];
	const char *name, *pattern[MAX_PATTERNS + 1];
	u64 key;
	/* The process that lcdctl started, and the last one here to have opened a file. */
	pid_t program, opener;
} server;

/* A program may clear its environment, so that is read before the program starts. */
static __constructor void find_server(void)
{
	const char *variable = getenv(STANDIN_VARIABLE);
	char *rest = server.words;
	unsigned int i;

	if (!variable || server.name)
		return;
	snprintf(server.words, sizeof(server.words), "%s", variable);
	server.name = strsep(&rest, " ");
	server.key = strtoull(strsep(&rest, " ") ?: "", NULL, 16);
	server.program = atoi(strsep(&rest, " ") ?: "");
	for (i = 0; i < MAX_PATTERNS; i++)
		server.pattern[i] = strsep(&rest, " ");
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

/* Returns whether the server is to be asked about a file. */
bool client_wants(const char *path)
{
	const char * const *pattern;

	/* Another library's constructor may open a file before ours has run. */
	find_server();
	for (pattern = server.pattern; *pattern; pattern++)
		if (!fnmatch(*pattern, path, 0))
			return true;
	return false;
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
	       !strncmp(address.sun_path + 1, STANDIN_PREFIX, strlen(STANDIN_PREFIX));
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

/* Make a request on a new connection. Returns its socket, or a negative result. */
static int begin(enum standin_operation operation, u64 argument, const char *text, int file)
{
	int result, fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
	struct regions regions = { };
	struct sockaddr_un address;
	socklen_t len = standin_address(&address, server.name);

	if (fd < 0)
		return -errno;
	regions_add_input(&regions, text, strlen(text));
	if (TEMP_FAILURE_RETRY(connect(fd, (struct sockaddr *)&address, len)))
		result = -ENODEV;
	else
		result = exchange(fd, (struct standin_request) { 0, argument, operation }, &regions,
				  file);
	if (!result)
		return fd;
	close(fd);
	return result;
}

/*
 * Offer the server a file, which is open as @real or else has failed with @error. Returns the
 * file that stands in for it, a negative errno, or STANDIN_DECLINED.
 */
int client_open(const char *path, int real, int error)
{
	int fd = begin(STANDIN_OPEN, error, path, real);

	server.opener = getpid();
	if (fd == -ENODEV)
		dprintf(STDERR_FILENO, "lcdctl: %s is closed to this program, because %s\n", path,
			"the process that stood in for it has ended; start the program again");
	return fd;
}

static void tell(enum standin_operation operation, u64 argument, const char *text)
{
	int error = errno, fd = server.name ? begin(operation, argument, text, -1) : -1;

	if (fd >= 0)
		close(fd);
	errno = error;
}

void client_escape(enum standin_escape how, const char *name)
{
	if (how != STANDIN_FOLLOWED)
		tell(STANDIN_ESCAPE, how, name);
}

/* Let the server finish this process's output, so that it is there when the parent goes on. */
__destructor void client_exit(void)
{
	pid_t self = getpid();

	if (self == server.program || self == server.opener)
		tell(STANDIN_EXIT, self, "");
}
