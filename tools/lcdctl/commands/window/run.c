// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl run starts a program on a pty, and shows its output in a window. The output is passed on
 * unparsed, and the driver keeps it inside the window. To the user's shell, lcdctl and the program
 * are one job: they get the same signals, stop and continue together, and lcdctl exits with the
 * program's status.
 */

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/groups.h"
#include "common/job.h"
#include "common/process.h"
#include "common/typing.h"
#include "display/nesting.h"
#include "display/output.h"
#include "display/transcript.h"
#include "keys/keys.h"

#define CONFINE		"\033[=!w"
#define SHOW_CURSOR	"\033[?25h"

struct session {
	struct device device;
	struct transcript transcript;
	struct typing typing;
	struct keys keys;
	struct job job;
	/* The master of the program's pty. */
	int master;
	struct watch output, reports;
	/* A user can type to the program, and so needs to see the cursor. */
	bool has_cursor;
	/* A signal has told lcdctl to stop, and has been passed on to the program. */
	bool stopping;
};

static struct {
	const char *device, *keys;
	struct rectangle_options rectangle;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_rectangle_options(list, &options.rectangle);
	add_keys_option(list, &options.keys);
}

/* Set a new window up, at the start or after an unbind. */
static void fill_window(void *context)
{
	struct session *session = context;
	struct device *device = &session->device;
	struct winsize size;

	device_measure(device);
	size = (struct winsize) { .ws_row = device->rows, .ws_col = device->cols };
	ioctl(session->master, TIOCSWINSZ, &size);

	fputs(CONFINE, device->out);
	if (session->has_cursor)
		fputs(SHOW_CURSOR, device->out);
	fwrite(session->transcript.bytes, 1, session->transcript.len, device->out);
	device_flush(device);
	/* A full-screen program redraws at this signal, and so restores the lost output. */
	if (session->transcript.partial)
		kill(session->job.leader, SIGWINCH);
}

/* Pass one read of the program's output to the window. Returns whether there was any. */
static bool show_output(struct session *session)
{
	char bytes[BUFSIZ];
	ssize_t len = read(session->master, bytes, sizeof(bytes));

	if (len <= 0)
		return false;
	transcript_add(&session->transcript, bytes, len);
	fwrite(bytes, 1, len, session->device.out);
	device_flush(&session->device);
	return true;
}

static void show_last_output(struct session *session)
{
	int i;

	for (i = 0; i < PTY_DRAIN_READS && show_output(session); i++)
		;
}

static void handle_output(void *session)
{
	show_output(session);
}

/* The display's keys arrive as those of a keyboard would, under TERM=lcdterm. */
static void pass_key(void *context, enum key key)
{
	static const char * const sequences[NO_KEY] = {
		[UP] = "\033[A", [PREVIOUS] = "\033[A", [DOWN] = "\033[B", [NEXT] = "\033[B",
		[RIGHT] = "\033[C", [LEFT] = "\033[D", [ENTER] = "\r", [BACK] = "\033",
	};
	struct session *session = context;

	typing_insert(&session->typing, sequences[key]);
}

static void pass_signal(void *context, int number)
{
	struct session *session = context;

	if (number == SIGFLUSH) {
		show_last_output(session);
		nesting_answer(loop_signal_sender());
		return;
	}
	if (number == SIGTSTP || number == SIGTTIN || number == SIGTTOU) {
		session->stopping = true;
		number = SIGTSTP;
	} else if (number == SIGCONT) {
		session->stopping = false;
		/* The user's shell may have changed the terminal's modes, so take it anew. */
		typing_release();
	}
	kill(session->job.leader, number);
	/* As at a terminal, a program that is stopped learns of a hang-up too. */
	if (number == SIGHUP)
		kill(session->job.leader, SIGCONT);
	typing_resume(&session->typing);
}

/* Stop lcdctl, as signal @number has stopped the program. Returns when both may go on. */
static void stop_too(struct session *session, int number)
{
	show_last_output(session);
	typing_release();
	if (session->stopping) {
		raise(SIGSTOP);
	} else if (stdin_in_foreground()) {
		/* This is what Ctrl-Z does. The kernel ignores it if no shell could resume us. */
		signal_own_group(SIGTSTP);
	} else if (number == SIGSTOP) {
		/* Whoever stopped it will continue it. */
		return;
	}
	/* pass_signal() continues the program. A SIGCONT from the shell merges with this one. */
	raise(SIGCONT);
}

static void handle_report(void *context)
{
	struct session *session = context;
	int number = job_next_stop(&session->job);

	if (!number) {
		loop_quit();
		return;
	}
	stop_too(session, number);
	typing_resume(&session->typing);
}

/* This is what &job_plan.become does. */
static void become(void *context, int slave)
{
	int fd, error, messages = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
	char **command = context;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(slave, fd);
	setenv("TERM", "lcdterm", 1);
	setenv(JOB_SESSION_VARIABLE, format("%d", getsid(0)).text, 1);
	/* These describe the user's terminal, and curses would believe them. */
	unsetenv("LINES");
	unsetenv("COLUMNS");

	execvp(command[0], command);
	error = errno;
	dprintf(messages, "lcdctl: %s: %s\n", command[0], strerror(error));
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

static int run(const struct operands *operands)
{
	const int caught[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM,
		SIGTSTP, SIGTTIN, SIGTTOU, SIGCONT, SIGFLUSH, 0
	};
	struct lcdterm_rectangle place = chosen_rectangle(&options.rectangle);
	struct session session = {
		.keys = { pass_key, &session, .long_enter = true, .repeats = true },
		.output = { handle_output, &session },
		.reports = { handle_report, &session },
	};
	struct job_plan plan = { become, operands->word };
	int code;

	device_open(&session.device, options.device);
	check_extra_keys(options.keys);
	keys_open(&session.keys, &session.device, options.keys);
	device_enter_window(&session.device, &place);
	nesting_offer_window(&session.device);
	device_on_return(&session.device, fill_window, &session);
	session.master = open_pty();
	typing_open(&session.typing, session.master);
	session.has_cursor = session.typing.is_terminal && job_control_allows(STDIN_FILENO);
	fill_window(&session);

	/* SIGCONT continues lcdctl even if it is ignored, so it must always be passed on. */
	signal(SIGCONT, SIG_DFL);
	plan.mask = loop_catch_signals(caught, pass_signal, &session);
	session.job = job_start(&plan, session.master);
	loop_watch_file(&session.output, session.master, POLLIN);
	loop_watch_file(&session.reports, session.job.reports, POLLIN);
	/* After a signal or a stop the terminal may be another job's, so typing is served last. */
	typing_resume(&session.typing);
	loop_run();

	show_last_output(&session);
	code = job_wait(&session.job);

	/* The Ctrl-C that has ended the program also ends a script that runs lcdctl. */
	typing_release();
	if (session.typing.signal && code == EXIT_SIGNALLED + session.typing.signal &&
	    stdin_in_foreground())
		killpg(0, session.typing.signal);
	return code;
}

const struct command run_command = {
	.name = "run",
	.usage = "[--row N] [--rows N] [--col N] [--cols N] [--keys DEVICE] -- COMMAND...",
	.summary = "run a program on a terminal that is a window on the panel",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.runs_program = true,
	.declare_options = declare_options,
	.run = run,
};
