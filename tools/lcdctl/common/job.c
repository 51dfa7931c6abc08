// SPDX-License-Identifier: GPL-2.0
/*
 * Runs a program on a pty as a shell runs a job. The kernel does not let Ctrl-Z stop the leader
 * of a session, so a process of our own leads the session and the program is its child. That
 * leader passes signals on, reports each stop, and exits with the program's status.
 */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/common.h"
#include "common/job.h"
#include "common/process.h"

/* Returns what a shell makes of a status from wait(). */
int exit_code(int status)
{
	return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_SIGNALLED + WTERMSIG(status);
}

/* Execute the program in the foreground of the pty. */
static void become(const struct job_plan *plan, int slave)
{
	setpgid(0, 0);
	tcsetpgrp(slave, getpid());
	sigprocmask(SIG_SETMASK, &plan->mask, NULL);
	plan->become(plan->context, slave);
}

/*
 * A signal that a terminal can send goes to the pty's foreground process group. If the program is a
 * shell, that group may be one of its jobs.
 */
static void pass_on(int number, pid_t program)
{
	bool of_terminal = number == SIGINT || number == SIGQUIT || number == SIGTSTP ||
			   number == SIGWINCH;
	pid_t foreground = tcgetpgrp(STDIN_FILENO);

	if (of_terminal && foreground > 0 && foreground != getpgrp())
		killpg(foreground, number);
	else if (killpg(program, number))
		/* It has moved to another process group. */
		kill(program, number);
}

static void follow(const struct job_plan *plan, pid_t program, int reports)
{
	int status;
	char stop;

	if (waitpid(program, &status, WNOHANG | WUNTRACED) <= 0)
		return;
	if (!WIFSTOPPED(status)) {
		/* When a session's leader exits, the kernel hangs up the foreground group. */
		if (plan->spares_group)
			tcsetpgrp(STDIN_FILENO, getpgrp());
		_exit(exit_code(status));
	}

	stop = WSTOPSIG(status);
	if (stop == SIGTTIN || stop == SIGTTOU) {
		/* A shell that it started has died without giving the pty back. */
		tcsetpgrp(STDIN_FILENO, program);
		killpg(program, SIGCONT);
	} else if (write(reports, &stop, 1) < 0) {
		/* lcdctl has been killed, so nobody else would continue it. */
		killpg(program, SIGCONT);
	}
}

static void lead(const struct job_plan *plan, int slave, int reports)
{
	pid_t program;
	sigset_t all;
	int number;

	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, NULL);
	setsid();
	ioctl(slave, TIOCSCTTY, 0);
	program = fork();
	if (program < 0) {
		warn("fork");
		_exit(EXIT_FAILURE);
	}
	if (!program)
		become(plan, slave);
	setpgid(program, program);
	dup2(slave, STDIN_FILENO);

	/* The window and the pty must end with lcdctl, even if that is killed. */
	close_files_but(reports);
	close(STDOUT_FILENO);
	close(STDERR_FILENO);
	for (;;) {
		number = sigwaitinfo(&all, NULL);
		if (number == SIGCHLD)
			follow(plan, program, reports);
		else if (number > 0 && number != SIGPIPE)
			pass_on(number, program);
	}
}

struct job job_start(const struct job_plan *plan, int master)
{
	/* This stays open here too, so that the pty outlasts a program that closes it. */
	int slave = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	int reports[2];
	pid_t leader;

	if (slave < 0 || pipe2(reports, O_CLOEXEC))
		err(EXIT_FAILURE, "cannot open a pty");
	signal(SIGCHLD, SIG_DFL);
	leader = fork();
	if (leader < 0)
		err(EXIT_FAILURE, "fork");
	if (!leader)
		lead(plan, slave, reports[1]);
	close(reports[1]);
	return (struct job) { leader, reports[0] };
}

/* Read a report: the signal that has stopped the program, or 0 if it has ended. */
int job_next_stop(const struct job *job)
{
	char stop;

	return read(job->reports, &stop, 1) == 1 ? stop : 0;
}

/* Returns the exit code that a shell would give. */
int job_wait(const struct job *job)
{
	int status;

	if (waitpid(job->leader, &status, 0) < 0)
		err(EXIT_FAILURE, "wait");
	return exit_code(status);
}
