// SPDX-License-Identifier: GPL-2.0
/* Passes standard input to a program on a pty, as if it were typed there. */

#include <errno.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "common/keys.h"
#include "common/request.h"

/* Nothing signals that a running job has been brought to the foreground. */
#define BACKGROUND_MS	250

/* The user's terminal. These are global, so that any exit restores it. */
static struct termios original;
static bool taken;

static bool in_foreground(void)
{
	pid_t group = tcgetpgrp(STDIN_FILENO);

	return group < 0 || group == getpgrp();
}

/* Ctrl-C and Ctrl-Z still signal this process. */
static void take_terminal(void)
{
	struct termios modes;

	if (taken || tcgetattr(STDIN_FILENO, &original))
		return;
	modes = original;
	modes.c_iflag &= ~ICRNL;
	modes.c_lflag &= ~(ICANON | ECHO);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	taken = !tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

/* Give the user's terminal its modes back, until the next keys_prepare(). */
void keys_release(void)
{
	if (taken && in_foreground())
		tcsetattr(STDIN_FILENO, TCSANOW, &original);
	taken = false;
}

struct keys keys_open(int master)
{
	struct keys keys = { master, isatty(STDIN_FILENO) };
	struct termios modes;
	struct stat in, null;

	/* A service has no keyboard, and top would quit at an end of input. */
	keys.ended = !fstat(STDIN_FILENO, &in) && !stat("/dev/null", &null) &&
		     S_ISCHR(in.st_mode) && in.st_rdev == null.st_rdev;

	tcgetattr(master, &modes);
	modes.c_iflag |= IUTF8;
	if (!keys.is_terminal)
		modes.c_lflag &= ~ECHO;
	tcsetattr(master, TCSANOW, &modes);
	atexit(keys_release);
	return keys;
}

/* Fill in what to wait for before keys_pass(). Returns the timeout for poll(). */
int keys_prepare(struct keys *keys, struct pollfd *watch)
{
	*watch = (struct pollfd) { .fd = -1 };
	if (keys->held_len) {
		*watch = (struct pollfd) { keys->master, POLLOUT };
	} else if (!keys->ended) {
		if (keys->is_terminal && !in_foreground())
			return BACKGROUND_MS;
		if (keys->is_terminal)
			take_terminal();
		*watch = (struct pollfd) { STDIN_FILENO, POLLIN };
	}
	return -1;
}

static void take_input(struct keys *keys)
{
	ssize_t len = read(STDIN_FILENO, keys->held, sizeof(keys->held));

	if (len > 0) {
		keys->held_len = len;
		keys->mid_line = keys->held[len - 1] != '\n';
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
