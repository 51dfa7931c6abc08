// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl run: a program on a pty, whose output goes into a window. The output is passed on as it
 * is, and the driver keeps it in the window. lcdctl and the program stop and continue together.
 */

#include <sys/ioctl.h>
#include <unistd.h>

#include "commands/commands.h"
#include "common/job.h"
#include "common/keys.h"
#include "common/process.h"
#include "display/output.h"
#include "display/transcript.h"
#include "display/wait.h"

#define CONFINE		"\033[=!w"
#define SHOW_CURSOR	"\033[?25h"

/* More reads than a pty can hold. What a program leaves running may write for ever. */
#define LAST_READS	32

enum { OUTPUT, SIGNALS, REPORTS, KEYS, WATCHED };

struct session {
	struct device device;
	struct transcript transcript;
	struct keys keys;
	struct job job;
	int master, signals;
	/* Someone is there to type, and needs to see where. */
	bool has_cursor;
	/* A signal has told lcdctl to stop, and has been passed on. */
	bool stopping;
};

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
	/* A full-screen program answers this by drawing what the transcript may lack. */
	if (session->transcript.partial)
		kill(session->job.leader, SIGWINCH);
}

/* Returns whether there was any. */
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

	for (i = 0; i < LAST_READS && show_output(session); i++)
		;
}

static void pass_signal(struct session *session, int number)
{
	if (number == SIGTSTP || number == SIGTTIN || number == SIGTTOU) {
		session->stopping = true;
		number = SIGTSTP;
	} else if (number == SIGCONT) {
		session->stopping = false;
		/* The user's shell may have changed the terminal's modes, so take it anew. */
		keys_release();
	}
	kill(session->job.leader, number);
	/* As at a terminal, a program that is stopped learns of a hang-up too. */
	if (number == SIGHUP)
		kill(session->job.leader, SIGCONT);
}

/* The program has been stopped by signal @number. Returns when both may go on. */
static void stop_too(struct session *session, int number)
{
	show_last_output(session);
	keys_release();
	if (session->stopping) {
		raise(SIGSTOP);
	} else if (keys_in_foreground()) {
		/* This is what Ctrl-Z does. The kernel ignores it if no shell could resume us. */
		signal_own_group(SIGTSTP);
	} else if (number == SIGSTOP) {
		/* Whoever stopped it will continue it. */
		return;
	}
	/* If the user's shell has sent one as well, the two count as one. */
	raise(SIGCONT);
}

static void relay(struct session *session)
{
	struct pollfd watch[WATCHED] = {
		[OUTPUT] = { session->master, POLLIN },
		[SIGNALS] = { session->signals, POLLIN },
		[REPORTS] = { session->job.reports, POLLIN },
	};
	double patience;
	int number;

	for (;;) {
		patience = keys_prepare(&session->keys, &watch[KEYS]);
		device_poll(&session->device, watch, WATCHED, seconds_now() + patience);
		if (watch[OUTPUT].revents)
			show_output(session);

		/* After a signal or a stop the terminal may be another job's, so keys come last. */
		number = next_signal(session->signals);
		if (number) {
			pass_signal(session, number);
		} else if (watch[REPORTS].revents) {
			number = job_next_stop(&session->job);
			if (!number)
				return;
			stop_too(session, number);
		} else if (watch[KEYS].revents) {
			keys_pass(&session->keys);
		}
	}
}

int run_run(const struct request *request)
{
	static const int caught[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM,
		SIGTSTP, SIGTTIN, SIGTTOU, SIGCONT, 0
	};
	struct lcdterm_rectangle place = {
		(request->row ?: 1) - 1, (request->col ?: 1) - 1, request->rows, request->cols
	};
	/* The driver clamps the rectangle, so no row is wrong. */
	struct request any_row = { .device = request->device };
	struct session session = { .device = device_open(&any_row, 1) };
	sigset_t mask;
	int code;

	device_enter_window(&session.device, &place);
	session.device.redraw = fill_window;
	session.device.context = &session;
	session.master = open_pty();
	session.keys = keys_open(session.master);
	session.has_cursor = session.keys.is_terminal && keys_may_be_read();
	fill_window(&session);

	/* Even if the caller ignores this one, it continues a process. */
	signal(SIGCONT, SIG_DFL);
	session.signals = catch_signals(caught, &mask);
	session.job = job_start(request->operand, session.master, &mask);
	relay(&session);
	show_last_output(&session);
	code = job_wait(&session.job);

	/* The Ctrl-C that has ended the program also ends a script that runs lcdctl. */
	keys_release();
	if (session.keys.signal && code == EXIT_SIGNALLED + session.keys.signal &&
	    keys_in_foreground())
		killpg(0, session.keys.signal);
	return code;
}
