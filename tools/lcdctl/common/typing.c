// SPDX-License-Identifier: GPL-2.0
/*
 * Passes standard input to a program on a pty, as if it were typed there. It never blocks, and it
 * does not read the user's terminal while lcdctl is a background job. The terminal gets its modes
 * back when lcdctl exits.
 */

#include <errno.h>
#include <signal.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "common/common.h"
#include "common/typing.h"

/* No signal tells a running job that it is now in the foreground, so it checks this often. */
#define BACKGROUND_S	0.25

/* These are global so that an exit handler can restore the modes of the user's terminal. */
static struct termios original;
static bool taken;

/* Whether standard input is the controlling terminal, and this is its foreground job. */
bool stdin_in_foreground(void)
{
	return tcgetpgrp(STDIN_FILENO) == getpgrp();
}

/* Whether job control lets this job use a file. That applies only to the controlling terminal. */
bool job_control_allows(int fd)
{
	pid_t foreground = tcgetpgrp(fd);

	return foreground == getpgrp() || foreground < 0;
}

/* Turn off all special keys, so that the pty decides what Ctrl-C and Ctrl-Z do. */
static void take_terminal(const struct typing *typing)
{
	struct termios modes;

	if (taken || tcgetattr(STDIN_FILENO, &original))
		return;
	modes = original;
	modes.c_iflag &= ~(ICRNL | IXON);
	modes.c_lflag &= ~(ICANON | ECHO | ISIG | IEXTEN);
	/* The pty has processed its output already. */
	if (typing->shares_terminal)
		modes.c_oflag &= ~OPOST;
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	taken = !tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

/* Give the user's terminal its modes back, until the next typing_resume(). */
void typing_release(void)
{
	if (taken && job_control_allows(STDIN_FILENO))
		tcsetattr(STDIN_FILENO, TCSANOW, &original);
	taken = false;
}

static int signal_of(cc_t key)
{
	if (!taken || key == _POSIX_VDISABLE)
		return 0;
	if (key == original.c_cc[VINTR])
		return SIGINT;
	return key == original.c_cc[VQUIT] ? SIGQUIT : 0;
}

static void take_input(struct typing *typing)
{
	ssize_t len = read(STDIN_FILENO, typing->held, sizeof(typing->held));

	if (len > 0 && typing->sift) {
		len = typing->sift(typing->context, typing->held, len);
		if (!len)
			return;
	}
	if (len > 0) {
		typing->held_len = len;
		typing->mid_line = typing->held[len - 1] != '\n';
		typing->signal = signal_of(typing->held[len - 1]);
	} else if (!len || errno != EAGAIN) {
		/* Pass the end on as Ctrl-D. In mid-line it takes two: the first sends the line. */
		typing->held_len = 1 + typing->mid_line;
		memset(typing->held, CEOF, typing->held_len);
		typing->ended = true;
	}
}

static void pass_input(void *context)
{
	struct typing *typing = context;
	ssize_t sent;

	if (!typing->held_len && job_control_allows(STDIN_FILENO))
		take_input(typing);
	sent = write(typing->master, typing->held, typing->held_len);
	if (sent > 0) {
		typing->held_len -= sent;
		memmove(typing->held, typing->held + sent, typing->held_len);
	}
	typing_resume(typing);
}

static void look_again(void *typing)
{
	typing_resume(typing);
}

/* Start to pass input on. Call it again whenever the terminal may have changed hands. */
void typing_resume(struct typing *typing)
{
	struct watch *watch = &typing->watch;

	loop_cancel(watch);
	*watch = (struct watch) { pass_input, typing };
	if (typing->held_len) {
		loop_watch_file(watch, typing->master, POLLOUT);
		return;
	}
	if (typing->ended)
		return;
	if (!job_control_allows(STDIN_FILENO)) {
		watch->handler = look_again;
		loop_watch_time(watch, seconds_now() + BACKGROUND_S);
		return;
	}
	if (typing->is_terminal)
		take_terminal(typing);
	loop_watch_file(watch, STDIN_FILENO, POLLIN);
}

/*
 * Type @text as well. It is dropped while a pipe or a file is being passed on, which it would
 * corrupt, and if the program has left the pty no room.
 */
void typing_insert(const struct typing *typing, const char *text)
{
	if (!typing->held_len && (typing->is_terminal || typing->ended))
		dprintf(typing->master, "%s", text);
}

/* Set the pty's modes to suit the kind of input. Nothing is read until typing_resume(). */
void typing_open(struct typing *typing, int master)
{
	struct termios modes, users;
	struct stat in, null;

	*typing = (struct typing) { master, isatty(STDIN_FILENO) };
	/* A service reads /dev/null. Its end is not passed on, or top and the like would quit. */
	typing->ended = !fstat(STDIN_FILENO, &in) && !stat("/dev/null", &null) &&
			S_ISCHR(in.st_mode) && in.st_rdev == null.st_rdev;

	tcgetattr(master, &modes);
	modes.c_iflag |= IUTF8;
	if (!typing->is_terminal) {
		modes.c_lflag &= ~ECHO;
		/* With no terminal, nobody could undo a Ctrl-Z or a Ctrl-S in the input. */
		modes.c_cc[VSUSP] = _POSIX_VDISABLE;
		modes.c_iflag &= ~IXON;
	} else if (job_control_allows(STDIN_FILENO) && !tcgetattr(STDIN_FILENO, &users)) {
		modes.c_cc[VINTR] = users.c_cc[VINTR];
		modes.c_cc[VQUIT] = users.c_cc[VQUIT];
		modes.c_cc[VSUSP] = users.c_cc[VSUSP];
	}
	tcsetattr(master, TCSANOW, &modes);
	atexit(typing_release);
}
