// SPDX-License-Identifier: GPL-2.0
/*
 * The server behind the preloaded library. It accepts connections, turns each into a file, and
 * passes that file's requests to its operations. It never waits for a program, so one that is
 * stopped or dies in the middle of a call does not hold up the others.
 */

#include <errno.h>
#include <linux/random.h>
#include <sys/random.h>
#include <unistd.h>

#include "standin/server.h"

/* How long to leave connections waiting while there is no descriptor for them. */
#define FULL_RETRY_S	0.1

/* With the default size of a socket's buffer, no packet is longer, and no more can be waiting. */
#define MAX_PACKET	(256 << 10)
#define MAX_WAITING	512

/* How many reads that bypass the library find the end of a file, before one has to wait. */
#define FILE_ENDS	8

/* The spare byte ends a string. */
static u8 data[MAX_PACKET + 1] __aligned(8);

/* Returns zeroed memory, or exits. */
void *standin_allocate(size_t len)
{
	void *memory = calloc(1, len ?: 1);

	if (!memory)
		err(EXIT_FAILURE, "calloc");
	return memory;
}

static void close_file(struct standin_file *file)
{
	struct standin_file **link = &file->server->files;

	while (*link != file)
		link = &(*link)->next;
	*link = file->next;

	if (file->ops && file->ops->release)
		file->ops->release(file);
	loop_cancel(&file->requests);
	loop_cancel(&file->events);
	if (file->real >= 0)
		close(file->real);
	close(file->socket);
	free(file->path);
	free(file->state);
	free(file);
}

/*
 * stdio's reads bypass the library, and read the socket itself. So it is given what the file holds
 * now, and empty packets, which read as the end.
 */
static void send_contents(struct standin_file *file)
{
	static u8 text[STANDIN_MAX_DATA];
	int i, len = file->ops->read(file, text, sizeof(text));

	file->ops->seek(file, 0, SEEK_SET);
	for (i = 0; i <= FILE_ENDS; i++)
		send(file->socket, text, i ? 0 : max(len, 0), MSG_DONTWAIT | MSG_NOSIGNAL);
}

static int open_file(struct standin_file *file, struct standin_call *call)
{
	file->flags = call->command;
	file->path = strdup(call->data);
	if (!file->path)
		return -ENOMEM;
	file->server->owner->open(file->server->context, file, file->path);
	if (file->error)
		return file->error;
	if (file->ops && file->ops->seek)
		send_contents(file);
	call->new_file = file->substitute;
	return file->ops || file->substitute >= 0 ? 0 : STANDIN_DECLINED;
}

/* Serve the first request of a connection. It may take the file in @real. */
static int begin(struct standin_file *file, const struct standin_request *request,
		 struct standin_call *call, int *real)
{
	struct standin_server *server = file->server;
	const struct standin_owner *owner = server->owner;

	if (request->key != server->key)
		return -EACCES;

	switch (request->operation) {
	case STANDIN_OPEN:
		file->real = *real >= 0 ? *real : -(int)(request->argument ?: EIO);
		*real = -1;
		return open_file(file, call);
	case STANDIN_EXIT:
		if (owner->exit)
			owner->exit(server->context, request->argument);
		return 0;
	case STANDIN_ESCAPE:
		return owner->escape(server->context, request->argument, call->data) ? 0 : -EPERM;
	}
	return -EINVAL;
}

static int operate(struct standin_file *file, unsigned int operation, struct standin_call *call)
{
	const struct standin_ops *ops = file->ops;
	int error = file->error;

	switch (operation) {
	case STANDIN_READ:
		return ops->read ? ops->read(file, call->data, call->len) : STANDIN_DECLINED;
	case STANDIN_WRITE:
		return ops->write ? ops->write(file, call->data, call->len) : -EINVAL;
	case STANDIN_IOCTL:
		return ops->ioctl ? ops->ioctl(file, call) : -ENOTTY;
	case STANDIN_SEEK:
		return ops->seek ? ops->seek(file, (long)call->argument, call->command) : -ESPIPE;
	case STANDIN_SYNC:
		return ops->sync ? ops->sync(file) : -EINVAL;
	case STANDIN_FLUSH:
		file->error = 0;
		return error;
	case STANDIN_NAME:
		return snprintf(call->data, call->len, "%s", file->path ?: "");
	}
	return -EINVAL;
}

static void answer(struct standin_file *file, const struct standin_request *request, size_t len,
		   int *files)
{
	struct standin_call call = {
		request->command, request->argument, data, len, min(request->input_len, len), -1,
	};
	struct standin_packet packet;
	struct standin_reply reply;
	struct iovec part[] = {
		{ &reply, sizeof(reply) }, { data + call.input_len, len - call.input_len },
	};

	data[len] = '\0';
	file->server->caller = request->pid;
	reply.result = file->ops ? operate(file, request->operation, &call) :
				   begin(file, request, &call, &files[1]);
	reply.file_offset = call.file_offset;
	packet = (struct standin_packet) { part, reply.result < 0 ? 1 : 2, { call.new_file, -1 } };
	standin_send(files[0], &packet, MSG_DONTWAIT);
	if (call.new_file >= 0)
		close(call.new_file);
}

/* A plain write has no header, so its first bytes have been received in the header's place. */
static void take_plain_write(struct standin_file *file, const void *start, size_t len)
{
	size_t header = sizeof(struct standin_request);
	int result;

	len = min(len, MAX_PACKET);
	if (len > header)
		memmove(data + header, data, len - header);
	memcpy(data, start, min(len, header));
	data[len] = '\0';
	result = file->ops && file->ops->write ? file->ops->write(file, data, len) : -EINVAL;
	if (result < 0)
		file->error = result;
}

static bool has_hung_up(const struct standin_file *file)
{
	struct pollfd state = { file->socket };

	return poll(&state, 1, 0) > 0;
}

/* Serve one packet. Returns false if that has closed the file. */
static bool serve(struct standin_file *file)
{
	struct standin_request request;
	struct iovec part[] = { { &request, sizeof(request) }, { data, MAX_PACKET } };
	struct standin_packet packet = { part, ARRAY_SIZE(part) };
	ssize_t len = standin_receive(file->socket, &packet, MSG_DONTWAIT);
	int i;

	/* A reset only says that the program has left packets unread. Its own may still follow. */
	if (len < 0 && (errno == EAGAIN || errno == ECONNRESET))
		return true;
	if (packet.file[0] >= 0 && len >= (ssize_t)sizeof(request))
		answer(file, &request, len - sizeof(request), packet.file);
	else if (len > 0)
		take_plain_write(file, &request, len);
	for (i = 0; i < STANDIN_MAX_FILES; i++)
		if (packet.file[i] >= 0)
			close(packet.file[i]);

	/* An empty write looks like the end of the file. */
	if (file->ops && (len > 0 || !has_hung_up(file)))
		return true;
	close_file(file);
	return false;
}

static void handle_request(void *context)
{
	struct standin_file *file = context;
	struct standin_server *server = file->server;

	if (server->owner->serving)
		server->owner->serving(server->context, file);
	serve(file);
	if (server->owner->served)
		server->owner->served(server->context);
}

static struct standin_file *add_file(struct standin_server *server, int socket)
{
	struct standin_file *file = standin_allocate(sizeof(*file));

	*file = (struct standin_file) {
		.real = -ENOENT, .socket = socket, .substitute = -1, .server = server,
		.next = server->files, .requests = { handle_request, file },
	};
	server->files = file;
	loop_watch_file(&file->requests, socket, POLLIN);
	return file;
}

static void handle_connection(void *context)
{
	struct standin_server *server = context;
	int socket = accept4(server->listener, NULL, NULL, SOCK_CLOEXEC);
	bool full = socket < 0 && errno != EAGAIN;

	if (socket >= 0)
		add_file(server, socket);
	loop_watch_file(&server->connections, full ? -1 : server->listener, POLLIN);
	if (full)
		loop_watch_time(&server->connections, seconds_now() + FULL_RETRY_S);
}

static int bind_name(int socket, const char *name)
{
	struct sockaddr_un address;
	socklen_t len = standin_address(&address, name);

	return bind(socket, (struct sockaddr *)&address, len);
}

/* Choose an address and a key, or exit. Programs may connect from now on. */
void standin_listen(struct standin_server *server, const char *variable)
{
	u64 random[2];

	*server = (struct standin_server) { .variable = variable };
	if (getrandom(random, sizeof(random), GRND_INSECURE) != sizeof(random))
		err(EXIT_FAILURE, "getrandom");
	server->name = format("%s-%016llx", variable, (unsigned long long)random[0]);
	server->key = random[1];

	server->listener = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
	if (server->listener < 0 || bind_name(server->listener, server->name.text) ||
	    listen(server->listener, SOMAXCONN))
		err(EXIT_FAILURE, "this needs a local (AF_UNIX) socket");
}

/* Answer programs whenever the event loop runs. */
void standin_serve(struct standin_server *server, const struct standin_owner *owner, void *context)
{
	server->owner = owner;
	server->context = context;
	server->connections = (struct watch) { handle_connection, server };
	loop_watch_file(&server->connections, server->listener, POLLIN);
}

/* Give @file its operations. Returns its state, which starts as zeros. */
void *standin_accept(struct standin_file *file, const struct standin_ops *ops, size_t state_len)
{
	file->ops = ops;
	file->state = standin_allocate(state_len);
	/* A read that bypasses the library would otherwise wait for ever. */
	if (ops->read && !ops->seek)
		shutdown(file->socket, SHUT_WR);
	return file->state;
}

/* Hand @fd over to the program, which finds its number at @place in the call's data. */
void standin_return_file(struct standin_call *call, int *place, int fd)
{
	call->new_file = fd;
	call->file_offset = (void *)place - call->data;
}

/* Make a file that @call returns, as standin_return_file() does. Returns NULL, with errno. */
struct standin_file *standin_create(struct standin_server *server, struct standin_call *call,
				    int *place)
{
	static unsigned int serial;
	int end[2];

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, end))
		return NULL;
	if (bind_name(end[0], format("%s-%u", server->name.text, serial++).text)) {
		close(end[0]);
		close(end[1]);
		return NULL;
	}
	standin_return_file(call, place, end[1]);
	return add_file(server, end[0]);
}

static void relay_event(void *context)
{
	struct standin_file *file = context;
	ssize_t len = read(file->real, data, file->event_len);

	if (len > 0)
		send(file->socket, data, len, MSG_DONTWAIT | MSG_NOSIGNAL);
	else
		loop_cancel(&file->events);
}

/* Let the program poll for, and read, the events of the real file. */
void standin_relay(struct standin_file *file, size_t event_len)
{
	file->event_len = event_len;
	file->events.handler = relay_event;
	file->events.context = file;
	loop_watch_file(&file->events, file->real, POLLIN);
}

/*
 * Release the files that have been closed, other than @busy. A program expects what it has closed
 * to be free at once, but the event loop may not have got to it yet.
 */
void standin_reap(const struct standin_file *busy)
{
	struct standin_file *file, *next;
	char byte;

	for (file = busy->server->files; file; file = next) {
		next = file->next;
		if (file != busy && has_hung_up(file) &&
		    recv(file->socket, &byte, 1, MSG_PEEK | MSG_DONTWAIT) <= 0)
			close_file(file);
	}
}

/* Whether the next thing on a file is a plain write or its close. A request brings a socket. */
static bool has_news(const struct standin_file *file)
{
	struct msghdr message = { };

	if (recvmsg(file->socket, &message, MSG_PEEK | MSG_DONTWAIT) < 0)
		return errno == ECONNRESET;
	return !(message.msg_flags & MSG_CTRUNC);
}

/*
 * Serve the plain writes and the closes of all files but @busy, which may be NULL. A program does
 * not wait for those, yet expects its next call to find them done. Call it between requests.
 */
void standin_catch_up(struct standin_server *server, const struct standin_file *busy)
{
	struct standin_file *file, *next;
	unsigned int i;

	for (file = server->files; file; file = next) {
		next = file->next;
		for (i = 0; i < MAX_WAITING && file != busy && has_news(file) && serve(file); i++)
			;
	}
}
