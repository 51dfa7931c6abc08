// SPDX-License-Identifier: GPL-2.0
/* What the commands that stay running ask of the system. */

#include <errno.h>
#include <fcntl.h>
#include <sys/signalfd.h>
#include <time.h>
#include <unistd.h>

#include "common/files.h"
#include "common/process.h"
#include "common/request.h"

void sleep_for(double seconds)
{
	struct timespec left = { seconds, (seconds - (time_t)seconds) * 1e9 };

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

/* Go on in the background, with no pipe or lock of the caller's for it to wait on. */
void detach(int keep)
{
	glob_t paths;
	size_t i;
	int fd;

	if (daemon(0, 0))
		err(EXIT_FAILURE, "cannot go into the background");
	paths = find_paths("/proc/self/fd/*");
	for (i = 0; i < paths.gl_pathc; i++) {
		fd = atoi(basename(paths.gl_pathv[i]));
		if (fd > STDERR_FILENO && fd != keep)
			close(fd);
	}
	globfree(&paths);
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

/* Returns the master, which never blocks. */
int open_pty(void)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (master < 0 || grantpt(master) || unlockpt(master))
		err(EXIT_FAILURE, "cannot open a pty");
	return master;
}
