// SPDX-License-Identifier: GPL-2.0
/* lcdctl serve: a Matrix Orbital display on a pty. */

#include <errno.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "commands/commands.h"
#include "common/process.h"
#include "orbital/keypad.h"
#include "orbital/protocol.h"
#include "orbital/view.h"

/* No client pauses this long inside a command. */
#define SILENCE_MS	1000

struct server {
	struct orbital_port port;
	struct orbital_stream stream;
	struct orbital_module module;
	struct orbital_view view;
	int epoll;
	/* Open only for a client, as the driver polls the buttons while it is; else -1. */
	int keypad;
	/* Bytes have come since the last hang-up; and since the last silence. */
	bool has_client, is_talking;
};

/* Edge-triggered, since a pty reports a hang-up for as long as it has no client. */
static void watch(struct server *server, int fd)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };

	if (fd >= 0 && epoll_ctl(server->epoll, EPOLL_CTL_ADD, fd, &event))
		err(EXIT_FAILURE, "epoll");
}

static void close_keypad(struct server *server)
{
	if (server->keypad >= 0)
		close(server->keypad);
	server->keypad = -1;
}

/* Show the module, and open the buttons for a new client or a display that is bound again. */
static void update(struct server *server, bool has_client)
{
	bool keep_keypad = has_client && server->has_client && server->view.claimed;

	server->has_client = has_client;
	orbital_view_update(&server->view, &server->module);
	if (keep_keypad)
		return;
	close_keypad(server);
	if (has_client)
		server->keypad = orbital_keypad_open(server->view.device.sysfs.text);
	watch(server, server->keypad);
}

static void take(struct server *server, const u8 *bytes, size_t len)
{
	struct orbital_reply reply;

	server->is_talking = true;
	while (len--) {
		reply = orbital_feed(&server->stream, &server->module, *bytes++);
		if (reply.len)
			orbital_port_send(&server->port, reply.byte, reply.len);
	}
	update(server, true);
}

/* The text stays, as on a real module. The next client's settings count, even if the same. */
static void hang_up(struct server *server)
{
	orbital_port_reset(&server->port);
	orbital_resynchronise(&server->stream, &server->module);
	orbital_forget_levels(&server->module);
	update(server, false);
}

static void fall_silent(struct server *server)
{
	orbital_resynchronise(&server->stream, &server->module);
	update(server, server->has_client);
	/* Without a window, come back to try for one. */
	server->is_talking = !server->view.claimed;
}

static void serve(struct server *server, int signals)
{
	struct epoll_event event;
	u8 bytes[BUFSIZ];
	ssize_t len;

	server->epoll = epoll_create1(EPOLL_CLOEXEC);
	watch(server, server->port.master);
	watch(server, signals);
	while (!next_signal(signals)) {
		if (server->keypad >= 0 && !orbital_keypad_pass(server->keypad, &server->port))
			close_keypad(server);
		len = read(server->port.master, bytes, sizeof(bytes));
		if (len > 0)
			take(server, bytes, len);
		else if (errno == EIO && server->has_client)
			hang_up(server);
		else if (!epoll_wait(server->epoll, &event, 1,
				     server->is_talking ? SILENCE_MS : -1))
			fall_silent(server);
	}
}

int run_serve(const struct request *request)
{
	static const int stops[] = { SIGHUP, SIGINT, SIGTERM, SIGPIPE, 0 };
	struct server server = { .keypad = -1 };
	int signals;

	signals = catch_signals(stops, NULL);
	orbital_view_open(&server.view, request);
	orbital_init(&server.module, server.view.device.rows, server.view.device.cols);
	server.port = orbital_port_open(server.view.device.node.text, request->link);
	puts(server.port.path.text);
	/* A caller that has closed standard output does not need the name. */
	if (fflush(stdout) && errno == EBADF)
		clearerr(stdout);

	serve(&server, signals);
	orbital_port_close(&server.port);
	return EXIT_SUCCESS;
}
