// SPDX-License-Identifier: GPL-2.0
/*
 * This process takes the kernel's place: it runs the driver, and serves its files. The program is
 * started through lcdctl adopt, which inside the simulation does what it does on a Pi, so a program
 * that works the wires needs no prefix. At a terminal the program gets a pty, beside the picture.
 */

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/job.h"
#include "common/process.h"
#include "common/typing.h"
#include "display/nesting.h"
#include "simulate/buttons.h"
#include "simulate/describe.h"
#include "simulate/dump.h"
#include "simulate/escapes.h"
#include "simulate/guard.h"
#include "simulate/keyboard.h"
#include "simulate/session.h"
#include "simulate/shapes.h"
#include "simulate/terminal.h"
#include "standin/launch.h"
#include "standin/tree.h"

/* After the program, lcdctl adopt needs up to this long to send what it has held back. */
#define LAST_FRAME_S	0.05
/* What is left of the program then has this long to act on a SIGTERM. */
#define GRACE_S		1

#define WELCOME	"This shell has a simulated /dev/lcd0, until you exit. Try:\n" \
		"  echo '23.5°C café ▁▃▅▇' > /dev/lcd0\n" \
		"  lcdctl menu Tea Coffee Water\n"

static struct {
	const struct simulation *simulation;
	struct standin_server server;
	struct string helpers;
	const char *tree;
	pid_t guard;
	/* The picture is drawn, and the program is a job on a pty. */
	bool live;
	struct job job;
	struct typing typing;
	struct watch reports, deadline;
	/* The program or, on a pty, its leader. It is 0 once that has ended with @code. */
	pid_t child;
	int code;
} session;

static void handle_open(void *unused, struct standin_file *file, const char *path)
{
	tree_open(file, path);
}

static void catch_up(void *unused, struct standin_file *busy)
{
	tty_catch_up();
	standin_catch_up(&session.server, busy);
}

static const struct standin_owner owner = {
	.open = handle_open,
	.escape = escapes_allow,
	.serving = catch_up,
};

static void handle_change(void)
{
	if (session.reports.handler)
		terminal_refresh();
}

/* This is what &job_plan.become does. @slave is -1 if there is no pty. */
static void become(void *unused, int slave)
{
	char **command = session.simulation->command, **words;
	const char *path = getenv("PATH") ?: "/usr/local/bin:/usr/bin:/bin";
	unsigned int count = 0;
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO && slave >= 0; fd++)
		if (isatty(fd))
			dup2(slave, fd);
	if (slave >= 0 && session.simulation->is_shell)
		dprintf(slave, WELCOME);

	launch_tie(&session.server, session.helpers.text, SIMULATION_LIBRARY, session.tree);
	/* Every user of a Pi has /usr/sbin in the path, and scripts look for i2cdetect there. */
	setenv("PATH", "/usr/sbin", true);
	launch_prepend("PATH", path);
	launch_prepend("PATH", tree_path("/bin").text);
	launch_prepend("TERMINFO_DIRS", format("%s/terminfo", session.helpers.text).text);
	unsetenv(DEVICE_VARIABLE);
	nesting_leave();

	while (command[count])
		count++;
	words = standin_allocate((count + 4) * sizeof(*words));
	memcpy(mempcpy(words, (char *[]) { "lcdctl", "adopt", "--" }, 3 * sizeof(*words)), command,
	       count * sizeof(*words));
	launch_program(words);
}

/* The program has stopped at Ctrl-Z, so this job stops too. */
static void handle_report(void *unused)
{
	int number = job_next_stop(&session.job);

	if (!number)
		loop_cancel(&session.reports);
	if (number != SIGTSTP)
		return;
	terminal_leave();
	typing_release();
	signal_own_group(SIGTSTP);
	kill(session.child, SIGCONT);
	typing_resume(&session.typing);
	terminal_refresh();
}

/* The keyboard works the keys even if the program reads a pipe or a file. */
static void start_on_pty(const struct job_plan *plan)
{
	int keyboard, master = open_pty();

	session.reports = (struct watch) { handle_report };
	typing_open(&session.typing, master);
	terminal_open(master);
	session.job = job_start(plan, master);
	session.child = session.job.leader;
	loop_watch_file(&session.reports, session.job.reports, POLLIN);

	if (!session.typing.is_terminal) {
		keyboard = open("/dev/tty", O_RDWR | O_CLOEXEC);
		if (keyboard < 0)
			return;
		dup2(keyboard, STDIN_FILENO);
		session.typing = (struct typing) { master, true };
	}
	session.typing.shares_terminal = true;
	session.typing.sift = keyboard_sift;
	session.typing.context = &session.typing;
	typing_resume(&session.typing);
}

static void start_plainly(const struct job_plan *plan)
{
	session.child = fork();
	if (session.child < 0)
		err(EXIT_FAILURE, "fork");
	if (session.child)
		return;
	sigprocmask(SIG_SETMASK, &plan->mask, NULL);
	become(NULL, -1);
}

/* The event loop ends when the program does, and after that when nothing of it is left. */
static void reap(void)
{
	int status;
	pid_t pid;

	while ((pid = waitpid(-1, &status, WNOHANG)) > 0) {
		if (pid != session.child)
			continue;
		session.child = 0;
		session.code = exit_code(status);
		loop_quit();
	}
	if (pid < 0 || getppid() != session.guard)
		loop_quit();
}

static void handle_signal(void *unused, int number)
{
	pid_t sender = loop_signal_sender();

	if (number == SIGCHLD) {
		reap();
	} else if (number == SIGWINCH) {
		if (session.live)
			terminal_resize();
	} else if (session.child && (sender == session.guard || (session.live && !sender))) {
		/* An interactive shell ignores SIGTERM. */
		if (session.simulation->is_shell && number == SIGTERM)
			number = SIGHUP;
		kill(session.child, number);
	}
}

static void time_out(void *unused)
{
	loop_quit();
}

/* Go on serving until every process has ended, but for at most this long. */
static bool outlast(double seconds)
{
	siginfo_t unused;

	if (waitid(P_ALL, 0, &unused, WEXITED | WNOHANG | WNOWAIT))
		return true;
	session.deadline = (struct watch) { time_out };
	loop_watch_time(&session.deadline, seconds_now() + seconds);
	loop_run();
	loop_cancel(&session.deadline);
	return waitid(P_ALL, 0, &unused, WEXITED | WNOHANG | WNOWAIT);
}

/* The last glass is taken while what the program has left behind still has its windows. */
static void finish(void)
{
	bool has_ended = outlast(LAST_FRAME_S);
	unsigned int i;

	catch_up(NULL, NULL);
	machine_sync();
	dump_take();
	if (session.live)
		terminal_freeze();
	escapes_explain(NULL);

	if (!has_ended) {
		guard_signal_all(SIGTERM);
		guard_signal_all(SIGCONT);
		outlast(GRACE_S);
		guard_kill_all();
	}
	if (!session.live)
		return;
	for (i = 0; i < PTY_DRAIN_READS && terminal_pass_output(); i++)
		;
	terminal_close();
	typing_release();
	/* The Ctrl-C that has ended the program also ends a script that runs lcdctl. */
	if (session.typing.signal && session.code == EXIT_SIGNALLED + session.typing.signal &&
	    stdin_in_foreground())
		killpg(0, session.typing.signal);
}

/* The tree is the last thing to go, so if it is still there, the session has not ended well. */
static void rescue(void)
{
	if (access(session.tree, F_OK))
		return;
	if (session.live)
		terminal_rescue();
	tree_remove();
}

/* Inside, "lcdctl" is this very program, wherever it is. */
static void offer_lcdctl(void)
{
	char self[PATH_MAX];

	if (!realpath("/proc/self/exe", self) || symlink(self, tree_path("/bin/lcdctl").text))
		err(EXIT_FAILURE, "%s", session.tree);
}

/* Returns the program's exit status, once all of it has ended. Any failure exits with a message. */
int simulation_run(const struct simulation *simulation)
{
	static const int signals[] = {
		SIGCHLD, SIGWINCH, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM,
		SIGPIPE, 0
	};
	struct job_plan plan = { become, .spares_group = true };
	struct hardware hardware;

	session.simulation = simulation;
	session.helpers = launch_find_helpers(SIMULATION_LIBRARY);
	session.live = terminal_claim();
	standin_listen(&session.server, STANDIN_SIMULATION);
	session.tree = tree_create();
	session.guard = guard_start(signals, rescue);
	plan.mask = loop_catch_signals(signals, handle_signal, NULL);

	offer_lcdctl();
	hardware = describe_display(&simulation->wiring, simulation->bus);
	shapes_init(simulation->wiring.rom);
	machine_start(&hardware, handle_change);
	buttons_add(&simulation->wiring, &session.server);
	standin_serve(&session.server, &owner, NULL);
	if (session.live)
		start_on_pty(&plan);
	else
		start_plainly(&plan);
	loop_run();
	finish();
	tree_remove();
	return session.code;
}
