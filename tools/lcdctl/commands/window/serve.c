// SPDX-License-Identifier: GPL-2.0
/* lcdctl serve: a Matrix Orbital display on a pty. */

#include <errno.h>
#include <unistd.h>

#include "commands/commands.h"
#include "common/process.h"
#include "display/wait.h"
#include "orbital/keypad.h"
#include "orbital/protocol.h"
#include "orbital/view.h"

/* No client pauses this long inside a command. */
#define SILENCE_S	1

struct server {
	struct orbital_port port;
	struct orbital_stream stream;
	struct orbital_module module;
	struct orbital_view view;
	/* Open only for a client, as the driver polls the buttons while it is; else -1. */
	int keypad;
	/* Bytes have come since the last hang-up. */
	bool has_client;
	/* When the client will count as silent, or FOREVER. */
	double silent_at;
};

static void close_keypad(struct server *server)
{
	if (server->keypad >= 0)
		close(server->keypad);
	server->keypad = -1;
}

static void open_keypad(struct server *server)
{
	close_keypad(server);
	server->keypad = orbital_keypad_open(server->view.device.sysfs.text);
}

/* Clients never open their port again, so the server outlasts an unbind or a lack of windows. */
static void redraw(void *context)
{
	struct server *server = context;

	if (server->view.device.has_window)
		orbital_view_redraw(&server->view, &server->module);
	if (server->has_client)
		open_keypad(server);
}

static void take(struct server *server, const struct orbital_bytes *bytes)
{
	struct orbital_reply reply;
	size_t i;

	for (i = 0; i < bytes->len; i++) {
		reply = orbital_feed(&server->stream, &server->module, bytes->byte[i]);
		if (reply.len)
			orbital_port_send(&server->port, reply.byte, reply.len);
	}
	orbital_view_update(&server->view, &server->module);
	if (!server->has_client)
		open_keypad(server);
	server->has_client = true;
	server->silent_at = seconds_now() + SILENCE_S;
}

static void fall_silent(struct server *server)
{
	orbital_resynchronise(&server->stream, &server->module);
	orbital_view_update(&server->view, &server->module);
	server->silent_at = FOREVER;
}

/* The text stays, as on a real module. The next client's settings count, even if the same. */
static void hang_up(struct server *server)
{
	orbital_forget_levels(&server->module);
	fall_silent(server);
	close_keypad(server);
	server->has_client = false;
}

/* With @until at 0 it does not wait, but still looks after the display. */
static void wait_for_news(struct server *server, int signals, double until)
{
	struct pollfd watch[] = {
		{ signals, POLLIN }, { server->port.events, POLLIN }, { server->keypad, POLLIN }
	};

	device_poll(&server->view.device, watch, ARRAY_SIZE(watch), until);
}

static void serve(struct server *server, int signals)
{
	struct orbital_bytes bytes;
	enum orbital_news news;

	while (!next_signal(signals)) {
		if (server->keypad >= 0 && !orbital_keypad_pass(server->keypad, &server->port))
			close_keypad(server);
		news = orbital_port_receive(&server->port, &bytes);
		if (news == PORT_BYTES)
			take(server, &bytes);
		else if (news == PORT_HUNG_UP && server->has_client)
			hang_up(server);
		else if (news == PORT_QUIET && seconds_now() >= server->silent_at)
			fall_silent(server);
		wait_for_news(server, signals, news == PORT_QUIET ? server->silent_at : 0);
	}
}

int run_serve(const struct request *request)
{
	static const int stops[] = { SIGHUP, SIGINT, SIGTERM, SIGPIPE, 0 };
	struct server server = { .keypad = -1, .silent_at = FOREVER };
	int signals;

	signals = catch_signals(stops, NULL);
	orbital_view_open(&server.view, request);
	server.view.device.redraw = redraw;
	server.view.device.context = &server;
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
