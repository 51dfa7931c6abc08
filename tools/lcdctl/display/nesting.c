// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl run and lcdctl pages tell the commands that they start where to draw, through the
 * environment. Inside run, a command writes its picture to the pty. It then stays in order with the
 * program's other output, and is drawn again after an unbind. In a page, a command prints its rows
 * as plain text.
 *
 * The pty is reached as /dev/tty, and only from run's own session. A process that has outlived run
 * therefore cannot write to a terminal that has since got the same name.
 */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/job.h"
#include "display/nesting.h"

/* "PID BEGAN NODE": run's process, or 0 for a page; its window's time; the display. */
#define VARIABLE	"LCDTERM_WINDOW"

/* A process that does not expect this signal ignores it. */
#define SIGFLUSHED	SIGURG

static void offer(const struct device *device, pid_t pid)
{
	setenv(VARIABLE, format("%d %llu %s", pid, (unsigned long long)device->traits.began_ns,
				device->node.text).text, 1);
}

/* Have the programs that are started from now on draw in this process's window. */
void nesting_offer_window(const struct device *device)
{
	offer(device, getpid());
}

/* Have them print rows of the display's width instead. */
void nesting_offer_page(const struct device *device)
{
	offer(device, 0);
}

/* Have them draw on the display itself, whatever this process runs in. */
void nesting_leave(void)
{
	unsetenv(VARIABLE);
}

/* Tell the command that has sent SIGFLUSH that its picture is in the window. */
void nesting_answer(pid_t command)
{
	if (command > 0)
		kill(command, SIGFLUSHED);
}

/* Returns what this command runs in. Its kind is NEST_NONE if that is neither. */
struct nest nesting_find(void)
{
	const char *offered = getenv(VARIABLE) ?: "";
	unsigned long long began;
	int pid, node = 0;

	if (sscanf(offered, "%d %llu %n", &pid, &began, &node) != 2 || !node || pid < 0)
		return (struct nest) { };
	if (!pid)
		return (struct nest) { .kind = NEST_PAGE, .node = offered + node };
	if (getsid(0) != atoi(getenv(JOB_SESSION_VARIABLE) ?: ""))
		return (struct nest) { };
	return (struct nest) { NEST_RUN, offered + node, pid, began };
}

/* Send what is drawn on the open @device to @nest from now on, or exit. */
void nesting_enter(struct device *device, const struct nest *nest)
{
	struct winsize size;

	device->nest = *nest;
	device->nest.fd = STDOUT_FILENO;
	if (nest->kind == NEST_PAGE)
		return;
	device->nest.fd = open("/dev/tty", O_WRONLY | O_CLOEXEC);
	if (device->nest.fd < 0 || ioctl(device->nest.fd, TIOCGWINSZ, &size))
		err(EXIT_FAILURE, "the window of lcdctl run");
	/* The program may have given its terminal any size. */
	device->rows = min(size.ws_row ?: device->rows, device->rows);
	device->cols = min(size.ws_col ?: device->cols, device->cols);
}

/* Wait until run has passed on what was written to the pty. If run is stopped, give up soon. */
void nesting_await(const struct nest *nest)
{
	sigset_t answer;

	if (nest->kind != NEST_RUN)
		return;
	sigemptyset(&answer);
	sigaddset(&answer, SIGFLUSHED);
	sigprocmask(SIG_BLOCK, &answer, NULL);
	/* The pty is hung up when run ends, so while it works, the number is still run's. */
	if (isatty(nest->fd) && !kill(nest->pid, SIGFLUSH))
		sigtimedwait(&answer, NULL, &(struct timespec) { .tv_sec = 1 });
}
