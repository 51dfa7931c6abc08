// SPDX-License-Identifier: GPL-2.0
/*
 * The process that the user has started only waits and passes signals on, and its child does the
 * work. If either of them dies, the other cleans up. Both are subreapers, so whatever the program
 * starts stays their descendant, even if it becomes a daemon.
 */

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/common.h"
#include "common/files.h"
#include "common/job.h"
#include "simulate/guard.h"

/* A process of another user, as sudo starts them, cannot be killed. It is waited for this long. */
#define KILL_ROUNDS	100
#define ROUND_US	5000

static pid_t parent_of(pid_t pid)
{
	struct string line = find_line(format("/proc/%d", pid).text, "status", "PPid:*");

	return *line.text ? atoi(line.text + strlen("PPid:")) : 0;
}

/* Signal every descendant of this process. */
void guard_signal_all(int number)
{
	glob_t paths = find_paths("/proc/[0-9]*");
	pid_t pid, ancestor;
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++) {
		pid = atoi(paths.gl_pathv[i] + strlen("/proc/"));
		for (ancestor = parent_of(pid); ancestor && ancestor != getpid();)
			ancestor = parent_of(ancestor);
		if (ancestor)
			kill(pid, number);
	}
	globfree(&paths);
}

void guard_kill_all(void)
{
	unsigned int rounds = 0;
	pid_t pid;

	while ((pid = waitpid(-1, NULL, WNOHANG)) >= 0 && rounds < KILL_ROUNDS) {
		if (pid)
			continue;
		guard_signal_all(SIGKILL);
		usleep(ROUND_US);
		rounds++;
	}
}

/* A signal from the terminal reaches the worker by itself, but a hang-up may not. */
static void wait_for(pid_t worker, const sigset_t *signals, void (*rescue)(void))
{
	siginfo_t info;
	int status;

	while (waitpid(worker, &status, WNOHANG) != worker)
		if (sigwaitinfo(signals, &info) > 0 && info.si_signo != SIGCHLD &&
		    (info.si_pid || info.si_signo == SIGHUP))
			kill(worker, info.si_signo);
	guard_kill_all();
	rescue();
	_exit(exit_code(status));
}

/*
 * Go on in a new process, and return the ID of the old one, which is its guard. That passes on the
 * @signals, which end with 0 and include SIGCHLD. It calls @rescue when the new process has ended.
 * If the guard dies first, the new process gets a SIGCHLD, and has another parent.
 */
pid_t guard_start(const int *signals, void (*rescue)(void))
{
	pid_t worker, guard = getpid();
	sigset_t set, before;

	sigemptyset(&set);
	for (; *signals; signals++)
		sigaddset(&set, *signals);
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &set, &before);
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	worker = fork();
	if (worker < 0)
		err(EXIT_FAILURE, "fork");
	if (worker)
		wait_for(worker, &set, rescue);
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	prctl(PR_SET_PDEATHSIG, SIGCHLD);
	sigprocmask(SIG_SETMASK, &before, NULL);
	return guard;
}
