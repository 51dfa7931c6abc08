// SPDX-License-Identifier: GPL-2.0
/*
 * The program replaces lcdctl in its own process, so its signals, its job control and its exit
 * status need no relaying. The virtual panel lives in a second process, which the program does not
 * see as its child. That process outlasts the signals that end the program, so that a farewell
 * message still reaches the glass, and exits when nothing is left that could use it.
 */

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "adopt/advice.h"
#include "adopt/buttons.h"
#include "adopt/pacing.h"
#include "adopt/session.h"
#include "common/process.h"
#include "standin/launch.h"

/* Shell scripts choose low numbers for files of their own, and 200 for a lock. */
#define LIFELINE_FD	500
/* How often to look for a process that has closed the lifeline but may still open the panel. */
#define SEARCH_S	1

struct session {
	struct standin_server *server;
	pid_t program;
	/* A pipe that the program and its children hold open, or -1 when none does any more. */
	int lifeline;
	struct watch ending;
	struct nodes nodes;
	struct view view;
	struct pacing pacing;
	struct advice advice;
	struct buttons buttons;
};

static void notice(void *context, enum panel_event event)
{
	struct session *session = context;

	pacing_notice(&session->pacing, event);
	advice_notice(&session->advice);
}

static void handle_open(void *context, struct standin_file *file, const char *path)
{
	struct session *session = context;

	nodes_open(&session->nodes, file, path);
	/* A static program that starts others, as a shell does, is not to blame. */
	if (file->ops && session->advice.escape == STANDIN_STATIC)
		session->advice.escape = STANDIN_FOLLOWED;
}

static bool handle_escape(void *context, enum standin_escape how, const char *name)
{
	struct session *session = context;

	session->advice.escape = session->nodes.simulated ? STANDIN_FOLLOWED : how;
	session->advice.escaper = format("%s", name);
	return true;
}

static void handle_exit(void *context, pid_t pid)
{
	struct session *session = context;

	pacing_flush(&session->pacing);
	if (pid != session->program || launch_has_others(session->server, pid))
		return;
	advice_give(&session->advice);
	view_finish(&session->view);
}

static void handle_served(void *context)
{
	struct session *session = context;

	advice_await(&session->advice);
	if (session->lifeline < 0 && !session->server->files)
		loop_watch_time(&session->ending, seconds_now());
}

static const struct standin_owner owner = {
	.open = handle_open,
	.escape = handle_escape,
	.exit = handle_exit,
	.served = handle_served,
};

static void handle_ending(void *context)
{
	struct session *session = context;

	loop_cancel(&session->ending);
	if (session->lifeline >= 0)
		close(session->lifeline);
	session->lifeline = -1;
	if (!launch_has_others(session->server, 0)) {
		if (!session->server->files)
			loop_quit();
		return;
	}
	/* A daemon has closed its files. Its caller must not be kept waiting for ours. */
	point_at_nothing(STDERR_FILENO);
	if (!session->server->files)
		loop_watch_time(&session->ending, seconds_now() + SEARCH_S);
}

/* Let go of the terminal, the folder and the inherited files. */
static void withdraw(void)
{
	static const int ignored[] = { SIGHUP, SIGINT, SIGTERM, SIGPIPE, SIGUSR1, SIGUSR2 };
	unsigned int i;

	setsid();
	for (i = 0; i < ARRAY_SIZE(ignored); i++)
		signal(ignored[i], SIG_IGN);
	if (chdir("/"))
		warn("/");
	close_inherited_files();
	point_at_nothing(STDIN_FILENO);
	point_at_nothing(STDOUT_FILENO);
}

static void serve(struct session *session, struct device *device, const struct schematic *schematic)
{
	struct nodes *nodes = &session->nodes;

	nodes_init(nodes, schematic);
	nodes->simulated = launch_is_simulated();
	nodes->panel.notice = notice;
	nodes->panel.context = session;
	nodes->board.buttons = buttons_read;
	nodes->board.context = &session->buttons;
	buttons_init(&session->buttons, device);
	view_init(&session->view, device, &nodes->panel);
	pacing_init(&session->pacing, &session->view);
	advice_init(&session->advice, nodes, device->node.text);

	session->ending = (struct watch) { handle_ending, session };
	loop_watch_file(&session->ending, session->lifeline, POLLIN);
	standin_serve(session->server, &owner, session);
	loop_run();
	pacing_flush(&session->pacing);
	advice_give(&session->advice);
}

/* Start the second process, or exit. It takes over @server and @device; the caller goes on. */
void session_start(struct standin_server *server, struct device *device,
		   const struct schematic *schematic)
{
	static struct session session;
	int lifeline[2], status = 0;
	pid_t child;

	if (pipe2(lifeline, O_CLOEXEC))
		err(EXIT_FAILURE, "pipe");
	session = (struct session) { server, getpid(), lifeline[0] };
	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "fork");
	if (child) {
		waitpid(child, &status, 0);
		if (status)
			exit(EXIT_FAILURE);
		if (fcntl(lifeline[1], F_DUPFD, LIFELINE_FD) < 0)
			fcntl(lifeline[1], F_SETFD, 0);
		return;
	}

	close(lifeline[1]);
	withdraw();
	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "fork");
	if (!child)
		serve(&session, device, schematic);
	exit(EXIT_SUCCESS);
}
