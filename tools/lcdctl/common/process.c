// SPDX-License-Identifier: GPL-2.0
/*
 * Wraps the system calls with which a command guards its standard files, goes into the background
 * or opens a pty. Where one of them must succeed, a failure exits with a message.
 */

#include <fcntl.h>
#include <signal.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "common/common.h"
#include "common/process.h"

#define LONG_GAP	32

/*
 * If the caller has closed standard input, output or error, the next display or bus to be opened
 * would get that descriptor. So /dev/null fills each gap. It is opened in the wrong direction, so
 * that a read or a write still fails as it would on a closed file.
 */
void reserve_standard_files(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			err(EXIT_FAILURE, "/dev/null");
}

/* Close all files but @keep and the standard ones. Older C libraries have no close_range(). */
void close_files_but(int keep)
{
	syscall(SYS_close_range, STDERR_FILENO + 1, keep - 1, 0);
	syscall(SYS_close_range, keep + 1, UINT_MAX, 0);
}

/* Make @fd refer to /dev/null. */
void point_at_nothing(int fd)
{
	int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);

	dup2(nothing, fd);
	close(nothing);
}

/*
 * Close the files that the caller has left open beyond the standard ones, which are those without
 * FD_CLOEXEC. A container may have no /proc to list them. But lcdctl's own get the lowest free
 * numbers, so none of them lies beyond a long gap.
 */
void close_inherited_files(void)
{
	int fd, flags, last_open = STDERR_FILENO;

	for (fd = STDERR_FILENO + 1; fd <= last_open + LONG_GAP; fd++) {
		flags = fcntl(fd, F_GETFD);
		if (flags >= 0)
			last_open = fd;
		if (!flags)
			close(fd);
	}
	syscall(SYS_close_range, fd, UINT_MAX, 0);
}

/*
 * Go on in a new process in the background, which has none of the caller's files, so the caller
 * does not wait for a pipe or a lock. Returns a descriptor; the old process ends when it is closed.
 */
int detach(void)
{
	int ends[2], fd;
	pid_t child;

	if (pipe2(ends, O_CLOEXEC))
		err(EXIT_FAILURE, "cannot go into the background");
	child = fork();
	if (child > 0) {
		close(ends[1]);
		_exit(read(ends[0], &child, 1) < 0);
	}
	if (child < 0 || setsid() < 0 || chdir("/"))
		err(EXIT_FAILURE, "cannot go into the background");
	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		point_at_nothing(fd);
	close(ends[0]);
	close_inherited_files();
	return ends[1];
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

/* Returns the master of a new pty, in non-blocking mode. */
int open_pty(void)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (master < 0 || grantpt(master) || unlockpt(master))
		err(EXIT_FAILURE, "cannot open a pty");
	return master;
}
