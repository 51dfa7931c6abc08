// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl serve emulates a Matrix Orbital serial display on a pty, for programs such as LCDd and
 * lcd4linux. Those never open their port a second time, so the server keeps it open through an
 * unbind of the display, or while no window is free. It runs until a signal ends it.
 */

#include <errno.h>
#include <unistd.h>

#include "cli/groups.h"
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
	/* The driver polls a plate's open buttons, so the keys are open only for a client. */
	struct keys keys;
	/* Bytes have come since the last hang-up. */
	bool has_client;
	/* When the client will count as silent, or NEVER. */
	double silent_at;
	struct watch port_watch;
};

static struct {
	const char *device, *link, *encoding, *keys;
} options;

static const struct option_spec own_options[] = {
	{ "link", "PATH", "keep a symbolic link to the pty here", .shortest = "l",
	  .text = &options.link },
	{ "encoding", "NAME", "utf-8, a one-byte encoding, or rom; by default Latin-1",
	  .shortest = "e", .text = &options.encoding },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_options(list, own_options);
	add_keys_option(list, &options.keys);
}

static void open_keypad(struct server *server)
{
	orbital_keypad_open(&server->keys, &server->view.device, options.keys, &server->port);
}

/* The display is back. It may have other keys now, so they are opened again too. */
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
	server->silent_at = NEVER;
}

/*
 * The text stays, as on a real module. The next client's light and contrast are applied even if
 * they equal this one's.
 */
static void hang_up(struct server *server)
{
	orbital_forget_levels(&server->module);
	fall_silent(server);
	keys_close(&server->keys);
	server->has_client = false;
}

static void handle_port(void *context)
{
	struct server *server = context;
	struct orbital_bytes bytes;
	enum orbital_news news;

	news = orbital_port_receive(&server->port, &bytes);
	if (news == PORT_BYTES)
		take(server, &bytes);
	else if (news == PORT_HUNG_UP && server->has_client)
		hang_up(server);
	else if (news == PORT_QUIET && seconds_now() >= server->silent_at)
		fall_silent(server);

	/*
	 * The port must be read until it is quiet. That takes a round of the loop for each read,
	 * so that a fast client cannot hold up the signals or the buttons.
	 */
	if (news == PORT_QUIET)
		loop_watch_time(&server->port_watch, server->silent_at);
	else
		loop_watch_time(&server->port_watch, seconds_now());
}

static void handle_signal(void *context, int number)
{
	loop_quit();
}

static int run(const struct operands *operands)
{
	static const int stops[] = { SIGHUP, SIGINT, SIGTERM, SIGPIPE, 0 };
	struct server server = {
		.silent_at = NEVER,
		.port_watch = { handle_port, &server },
	};

	loop_catch_signals(stops, handle_signal, NULL);
	orbital_view_open(&server.view, options.device, options.encoding);
	device_on_return(&server.view.device, redraw, &server);
	check_extra_keys(options.keys);
	orbital_init(&server.module, server.view.device.rows, server.view.device.cols);
	server.port = orbital_port_open(server.view.device.node.text, options.link);
	puts(server.port.path.text);
	/* A caller that has closed standard output does not need the name. */
	if (fflush(stdout) && errno == EBADF)
		clearerr(stdout);

	loop_watch_file(&server.port_watch, server.port.events, POLLIN);
	loop_run();
	orbital_port_close(&server.port);
	return EXIT_SUCCESS;
}

const struct command serve_command = {
	.name = "serve",
	.usage = "[--link PATH] [--encoding NAME] [--keys DEVICE]",
	.summary = "be a Matrix Orbital display on a pty, for LCDd and lcd4linux",
	.declare_options = declare_options,
	.run = run,
};
