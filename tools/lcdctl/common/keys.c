// SPDX-License-Identifier: GPL-2.0
/* Passes standard input to a program on a pty, as if it were typed there. */

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "common/common.h"
#include "common/keys.h"

/* Nothing signals that a running job has been brought to the foreground. */
#define BACKGROUND_S	0.25

/* The user's terminal. These are global, so that any exit restores it. */
static struct termios original;
static bool taken;

/* Whether standard input is the controlling terminal, and this is its foreground job. */
bool keys_in_foreground(void)
{
	return tcgetpgrp(STDIN_FILENO) == getpgrp();
}

/* Job control does not apply to a terminal that is not the controlling one. */
bool keys_may_be_read(void)
{
	return keys_in_foreground() || tcgetpgrp(STDIN_FILENO) < 0;
}

/* Every key is passed on, so the pty decides what Ctrl-C and Ctrl-Z mean and who gets them. */
static void take_terminal(void)
{
	struct termios modes;

	if (taken || tcgetattr(STDIN_FILENO, &original))
		return;
	modes = original;
	modes.c_iflag &= ~(ICRNL | IXON);
	modes.c_lflag &= ~(ICANON | ECHO | ISIG | IEXTEN);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	taken = !tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

/* Give the user's terminal its modes back, until the next keys_prepare(). */
void keys_release(void)
{
	if (taken && keys_may_be_read())
		tcsetattr(STDIN_FILENO, TCSANOW, &original);
	taken = false;
}

struct keys keys_open(int master)
{
	struct keys keys = { master, isatty(STDIN_FILENO) };
	struct termios modes, users;
	struct stat in, null;

	/* A service has no keyboard, and top would quit at an end of input. */
	keys.ended = !fstat(STDIN_FILENO, &in) && !stat("/dev/null", &null) &&
		     S_ISCHR(in.st_mode) && in.st_rdev == null.st_rdev;

	tcgetattr(master, &modes);
	modes.c_iflag |= IUTF8;
	if (!keys.is_terminal) {
		modes.c_lflag &= ~ECHO;
		/* Nobody would be there to undo a stop. */
		modes.c_cc[VSUSP] = _POSIX_VDISABLE;
		modes.c_iflag &= ~IXON;
	} else if (keys_may_be_read() && !tcgetattr(STDIN_FILENO, &users)) {
		modes.c_cc[VINTR] = users.c_cc[VINTR];
		modes.c_cc[VQUIT] = users.c_cc[VQUIT];
		modes.c_cc[VSUSP] = users.c_cc[VSUSP];
	}
	tcsetattr(master, TCSANOW, &modes);
	atexit(keys_release);
	return keys;
}

/* Fill in what to wait for before keys_pass(). Returns how many seconds to wait at most. */
double keys_prepare(struct keys *keys, struct pollfd *watch)
{
	*watch = (struct pollfd) { .fd = -1 };
	if (keys->held_len) {
		*watch = (struct pollfd) { keys->master, POLLOUT };
	} else if (!keys->ended) {
		if (keys->is_terminal && !keys_may_be_read())
			return BACKGROUND_S;
		if (keys->is_terminal)
			take_terminal();
		*watch = (struct pollfd) { STDIN_FILENO, POLLIN };
	}
	return INFINITY;
}

static int signal_of(cc_t key)
{
	if (!taken || key == _POSIX_VDISABLE)
		return 0;
	if (key == original.c_cc[VINTR])
		return SIGINT;
	return key == original.c_cc[VQUIT] ? SIGQUIT : 0;
}

static void take_input(struct keys *keys)
{
	ssize_t len = read(STDIN_FILENO, keys->held, sizeof(keys->held));

	if (len > 0) {
		keys->held_len = len;
		keys->mid_line = keys->held[len - 1] != '\n';
		keys->signal = signal_of(keys->held[len - 1]);
	} else if (!len || errno != EAGAIN) {
		/* In the middle of a line, the first Ctrl-D only sends that line. */
		keys->held_len = 1 + keys->mid_line;
		memset(keys->held, CEOF, keys->held_len);
		keys->ended = true;
	}
}

void keys_pass(struct keys *keys)
{
	ssize_t sent;

	if (!keys->held_len)
		take_input(keys);
	sent = write(keys->master, keys->held, keys->held_len);
	if (sent > 0) {
		keys->held_len -= sent;
		memmove(keys->held, keys->held + sent, keys->held_len);
	}
}
