// SPDX-License-Identifier: GPL-2.0
/* lcdctl run: a program on a pty, whose output goes into a window. */

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands/commands.h"
#include "common/keys.h"
#include "common/process.h"
#include "display/output.h"
#include "terminal/vt-parser.h"

#define CAN		0x18

/* As a shell has them. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
#define EXIT_SIGNALLED	128

/* More reads than a pty can hold. What a program leaves running may write for ever. */
#define LAST_READS	32

struct session {
	struct device device;
	struct lcdterm_parser parser;
	int master, signals;
	pid_t child;
};

static void become(char **command, int slave, const sigset_t *mask)
{
	int fd, error, messages = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);

	setsid();
	ioctl(slave, TIOCSCTTY, 0);
	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(slave, fd);
	setenv("TERM", "lcdterm", 1);
	/* These describe the user's terminal, and curses would believe them. */
	unsetenv("LINES");
	unsetenv("COLUMNS");
	sigprocmask(SIG_SETMASK, mask, NULL);

	execvp(command[0], command);
	error = errno;
	dprintf(messages, "lcdctl: %s: %s\n", command[0], strerror(error));
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

/* The slave stays open here too, so that only the program's exit ends the session. */
static void start(struct session *session, char **command)
{
	static const int caught[] = {
		SIGCHLD, SIGTSTP, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, 0
	};
	struct winsize size = { .ws_row = session->device.rows, .ws_col = session->device.cols };
	int slave = open(ptsname(session->master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	sigset_t mask;

	if (slave < 0 || ioctl(slave, TIOCSWINSZ, &size))
		err(EXIT_FAILURE, "cannot open a pty");
	signal(SIGCHLD, SIG_DFL);
	session->signals = catch_signals(caught, &mask);
	session->child = fork();
	if (session->child < 0)
		err(EXIT_FAILURE, "%s", command[0]);
	if (!session->child)
		become(command, slave, &mask);
}

/* Returns whether there was any. */
static bool show_output(struct session *session)
{
	u8 bytes[BUFSIZ];
	ssize_t i, len = read(session->master, bytes, sizeof(bytes));
	enum lcdterm_token token;

	for (i = 0; i < len; i++) {
		token = lcdterm_parse(&session->parser, bytes[i]);
		/* The window is not the program's to move or to leave. */
		if (lcdterm_parser_claims(&session->parser, token, bytes[i]))
			bytes[i] = CAN;
		fputc(bytes[i], session->device.out);
	}
	device_flush(&session->device);
	return len > 0;
}

/* Returns true, with the status, once the program has ended. */
static bool pass_signal(struct session *session, int *status)
{
	int number = next_signal(session->signals);

	if (number == SIGCHLD)
		return waitpid(session->child, status, WNOHANG) > 0;
	if (number == SIGTSTP) {
		keys_release();
		raise(SIGSTOP);
	} else if (number && kill(-session->child, number)) {
		/* It has no group of its own yet. */
		kill(session->child, number);
	}
	return false;
}

static int relay(struct session *session, struct keys *keys)
{
	struct pollfd watch[3] = { { session->master, POLLIN }, { session->signals, POLLIN } };
	int i, status;

	do {
		if (poll(watch, ARRAY_SIZE(watch), keys_prepare(keys, &watch[2])) < 0 &&
		    errno != EINTR)
			err(EXIT_FAILURE, "poll");
		if (watch[0].revents)
			show_output(session);
		if (watch[2].revents)
			keys_pass(keys);
	} while (!watch[1].revents || !pass_signal(session, &status));

	for (i = 0; i < LAST_READS && show_output(session); i++)
		;
	return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_SIGNALLED + WTERMSIG(status);
}

int run_run(const struct request *request)
{
	struct lcdterm_rectangle place = {
		(request->row ?: 1) - 1, (request->col ?: 1) - 1, request->rows, request->cols
	};
	struct session session = { .device =
		device_open(&(struct request) { .device = request->device }, 1) };
	struct keys keys;

	device_enter_window(&session.device, &place);
	session.master = open_pty();
	keys = keys_open(session.master);
	start(&session, request->operand);
	return relay(&session, &keys);
}
