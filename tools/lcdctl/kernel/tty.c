// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCD0 is a pty here, whose output goes to the driver's terminal as in user/tty.c. While no
 * program has it open, its master reports a hang-up without end, and so is not watched.
 */

#include <fcntl.h>
#include <linux/major.h>
#include <sys/sysmacros.h>
#include <termios.h>
#include <unistd.h>

#include "common/process.h"
#include "kernel/machine.h"
#include "standin/tree.h"
#include "terminal/terminal.h"
#include "user/leds.h"
#include "user/tty.h"

static struct {
	struct lcdterm_display *display;
	struct lcdterm_terminal terminal;
	/* It is -1 while the tty is not open. Each use gets a new pty, and so the first modes. */
	int master;
	struct watch watch;
} tty = { .master = -1 };

static void hang_up(void)
{
	if (lcdterm_terminal_close(&tty.terminal, &tty.display->screen))
		lcdterm_display_kick(tty.display);
	tty.terminal = (struct lcdterm_terminal) { };
	loop_cancel(&tty.watch);
	close(tty.master);
	tty.master = -1;
}

/* Take in what has been written to the tty so far, and notice its last close. */
void tty_catch_up(void)
{
	u8 bytes[LCDTERM_CHUNK];
	ssize_t len;
	int i;

	for (i = 0; i < PTY_DRAIN_READS && tty.master >= 0; i++) {
		len = read(tty.master, bytes, sizeof(bytes));
		if (len < 0 && errno == EAGAIN)
			return;
		if (len <= 0) {
			hang_up();
			return;
		}
		lcdterm_terminal_write(&tty.terminal, &tty.display->screen, bytes, len);
		lcdterm_commit_with_light(tty.display);
	}
}

static void handle_output(void *unused)
{
	tty_catch_up();
}

static void start(void)
{
	const struct lcdterm_layout *layout = &tty.display->layout;
	struct termios modes;

	tty.master = open_pty();
	tcgetattr(tty.master, &modes);
	modes.c_iflag |= IUTF8;
	tcsetattr(tty.master, TCSANOW, &modes);
	ioctl(tty.master, TIOCSWINSZ, &(struct winsize) { layout->rows, layout->cols });
	tty.watch = (struct watch) { handle_output };
	loop_watch_file(&tty.watch, tty.master, POLLIN);
}

static void tty_open(void *unused, struct standin_file *file)
{
	if (tty.master < 0)
		start();
	file->substitute = open(ptsname(tty.master), (file->flags & O_ACCMODE) | O_NOCTTY);
	if (file->substitute < 0)
		file->error = -errno;
}

int devm_lcdterm_tty_add(struct lcdterm_display *display)
{
	tty.display = display;
	tree_add_device(format("/dev/ttyLCD%d", display->id).text, makedev(TTY_MAJOR, UCHAR_MAX),
			tty_open, NULL);
	return 0;
}
