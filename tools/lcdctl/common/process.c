// SPDX-License-Identifier: GPL-2.0
/* What the commands that stay running ask of the system. */

#include <errno.h>
#include <fcntl.h>
#include <sys/signalfd.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "common/common.h"
#include "common/process.h"

/* On a clock that is never set. */
double seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec + now.tv_nsec / 1e9;
}

struct timespec timespec_of(double seconds)
{
	return (struct timespec) { seconds, (seconds - (time_t)seconds) * 1e9 };
}

void sleep_for(double seconds)
{
	struct timespec left = timespec_of(seconds);

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

/*
 * If the caller closed standard input, output or error, the next display or bus to be opened
 * would be taken for it. Each stand-in is open the wrong way round, so using it still fails.
 */
void reserve_standard_files(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			err(EXIT_FAILURE, "/dev/null");
}

/* The standard files stay open too. Older C libraries have no wrapper for this call. */
void close_files_but(int keep)
{
	syscall(SYS_close_range, STDERR_FILENO + 1, keep - 1, 0);
	syscall(SYS_close_range, keep + 1, UINT_MAX, 0);
}

/* Go on in the background, with no pipe or lock of the caller's for it to wait on. */
void detach(int keep)
{
	if (daemon(0, 0))
		err(EXIT_FAILURE, "cannot go into the background");
	close_files_but(keep);
}

/*
 * Returns a file for next_signal(). @numbers ends with 0, and @before gets the old mask. A signal
 * that the caller ignores, as nohup does, stays ignored.
 */
int catch_signals(const int *numbers, sigset_t *before)
{
	struct sigaction action;
	sigset_t set;
	int fd;

	sigemptyset(&set);
	for (; *numbers; numbers++)
		if (!sigaction(*numbers, NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&set, *numbers);
	fd = signalfd(-1, &set, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0 || sigprocmask(SIG_BLOCK, &set, before))
		err(EXIT_FAILURE, "signalfd");
	return fd;
}

/* Or 0, if none has come. */
int next_signal(int fd)
{
	struct signalfd_siginfo info;

	return read(fd, &info, sizeof(info)) > 0 ? info.ssi_signo : 0;
}

/* Signal this process's group, and let the signal act on this process even if it is caught. */
void signal_own_group(int number)
{
	sigset_t set, before;

	sigemptyset(&set);
	sigaddset(&set, number);
	sigprocmask(SIG_UNBLOCK, &set, &before);
	killpg(0, number);
	sigprocmask(SIG_SETMASK, &before, NULL);
}

/* Returns the master, which never blocks. */
int open_pty(void)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (master < 0 || grantpt(master) || unlockpt(master))
		err(EXIT_FAILURE, "cannot open a pty");
	return master;
}
