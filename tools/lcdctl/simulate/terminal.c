// SPDX-License-Identifier: GPL-2.0
/*
 * The picture takes the terminal's last lines, and the program has a scrolling region above it.
 * Terminals keep what scrolls off such a region only if it starts at the top, and the program's
 * cursor addresses then need no change. So its output is passed on as it is. It is parsed only to
 * know when the picture may be drawn, and what has to be repaired.
 */

#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "common/common.h"
#include "common/loop.h"
#include "common/process.h"
#include "common/typing.h"
#include "simulate/keyboard.h"
#include "simulate/picture.h"
#include "simulate/terminal.h"
#include "terminal/vt-parser.h"

#define FRAME_S		0.02
/* An HD44780 blinks at this pace. */
#define BLINK_S		0.41
/* A scrolling region has at least this many lines. */
#define MIN_LINES	2

#define SAVE		"\0337"
#define RESTORE		"\0338"
#define ERASE_BELOW	"\033[J"
#define WHOLE_REGION	SAVE "\033[r" RESTORE

/* The private modes that are reset for a program that has died with them on. */
static const u16 private_modes[] = { 1049, 1047, 47, 1, 1000, 1002, 1003, 1004, 1006, 2004 };

static struct {
	FILE *out;
	struct termios modes;
	int master;
	struct winsize size;
	/* The program's share of that is in force, and has this many lines. */
	bool entered;
	unsigned int lines;
	struct picture shown, last;
	double drawn_at;
	struct watch output, timer, hang_up;

	/* Where the program's output stands. */
	struct lcdterm_parser parser;
	unsigned int bytes_owed, modes_on;
	bool mid_line;
} terminal;

/* Returns whether there is a terminal to draw on, which no other simulation has. */
bool terminal_claim(void)
{
	int fd = isatty(STDOUT_FILENO) ? STDOUT_FILENO : STDERR_FILENO, lock;

	if (tcgetattr(fd, &terminal.modes) || !job_control_allows(fd) ||
	    !strcmp(getenv("TERM") ?: "", "dumb"))
		return false;
	/* The lock needs a file of its own, which stays open. After su, there may be none. */
	lock = open(ttyname(fd) ?: "", O_WRONLY | O_NOCTTY | O_CLOEXEC);
	if (lock >= 0 && flock(lock, LOCK_EX | LOCK_NB))
		return false;
	terminal.out = fdopen(lock >= 0 ? lock : fcntl(fd, F_DUPFD_CLOEXEC, 0), "w");
	if (!terminal.out)
		err(EXIT_FAILURE, "the terminal");
	setvbuf(terminal.out, NULL, _IOFBF, sizeof(terminal.shown));
	return true;
}

static const struct picture *take_picture(void)
{
	static struct picture picture;

	picture_draw(&picture, terminal.size.ws_col, terminal.size.ws_row,
		     (long long)(seconds_now() / BLINK_S) % 2);
	snprintf(picture.line[picture.lines++], PICTURE_BYTES, "\033[0;2m%.*s",
		 terminal.size.ws_col - 1, KEYBOARD_LEGEND);
	picture.lines = min(picture.lines, max(terminal.size.ws_row - MIN_LINES, 0));
	return &picture;
}

static void set_region(void)
{
	fprintf(terminal.out, SAVE "\033[1;%ur" RESTORE, terminal.lines);
}

static void forget_picture(void)
{
	unsigned int i;

	for (i = 0; i < PICTURE_LINES; i++)
		*terminal.shown.line[i] = '\0';
	terminal_refresh();
}

/* Make room for the picture below the cursor, and give the program the rest. */
static void enter(void)
{
	struct winsize *size = &terminal.size;
	unsigned int i, lines;

	ioctl(fileno(terminal.out), TIOCGWINSZ, size);
	*size = (struct winsize) { size->ws_row ?: 24, size->ws_col ?: 80 };
	lines = take_picture()->lines;
	terminal.lines = size->ws_row - lines;
	terminal.entered = true;

	for (i = 0; i < lines; i++)
		fputs("\033D", terminal.out);
	for (i = 0; i < lines; i++)
		fputs("\033M", terminal.out);
	set_region();
	forget_picture();
	ioctl(terminal.master, TIOCSWINSZ, &(struct winsize) { terminal.lines, size->ws_col });
}

/* Take the picture away, and give the whole terminal back until it is next drawn. */
void terminal_leave(void)
{
	if (terminal.entered)
		fputs(WHOLE_REGION ERASE_BELOW, terminal.out);
	terminal.entered = false;
	fflush(terminal.out);
}

/* Nothing can be put in the middle of a sequence or a character. Its end brings another call. */
static void draw(void *unused)
{
	const struct picture *picture;
	unsigned int i;

	if (terminal.parser.state || terminal.bytes_owed ||
	    !job_control_allows(fileno(terminal.out)))
		return;
	if (!terminal.entered)
		enter();
	picture = take_picture();
	for (i = 0; i < picture->lines; i++)
		if (strcmp(picture->line[i], terminal.shown.line[i]))
			fprintf(terminal.out, SAVE "\033[%uH%s\033[m\033[K" RESTORE,
				terminal.lines + 1 + i, picture->line[i]);
	fflush(terminal.out);
	terminal.shown = *picture;
	terminal.drawn_at = seconds_now();
	loop_watch_time(&terminal.timer, picture->blinks ?
			((long long)(terminal.drawn_at / BLINK_S) + 1) * BLINK_S : NEVER);
}

/* Have the picture drawn soon, as it may have changed. */
void terminal_refresh(void)
{
	loop_watch_time(&terminal.timer, terminal.drawn_at + FRAME_S);
}

void terminal_resize(void)
{
	terminal_leave();
	terminal_refresh();
}

static void note_modes(const struct lcdterm_parser *parser, bool on)
{
	unsigned int i, j;

	for (i = 0; i < parser->nr_params; i++) {
		for (j = 0; j < ARRAY_SIZE(private_modes); j++) {
			if (parser->param[i] != private_modes[j])
				continue;
			terminal.modes_on = (terminal.modes_on & ~BIT(j)) | on << j;
			forget_picture();
		}
	}
}

/* A program may name a line beyond its last, and count on the terminal to stop there. */
static void confine(const struct lcdterm_parser *parser, u8 final)
{
	if (final == 'r' && (!parser->param[1] || parser->param[1] > terminal.lines))
		fprintf(terminal.out, "\033[%u;%ur", parser->param[0] ?: 1, terminal.lines);
	if (strchr("Hfd", final) && parser->param[0] > terminal.lines)
		fprintf(terminal.out, "\033[%ud", terminal.lines);
}

/* The program has just ended a sequence with @final. Undo what that does to the picture. */
static void repair(enum lcdterm_token token, u8 final)
{
	const struct lcdterm_parser *parser = &terminal.parser;
	bool resets = token == LCDTERM_ESCAPE ? final == 'c' && !parser->intermediate :
						final == 'p' && parser->intermediate == '!';

	if (token == LCDTERM_CSI && parser->marker == '?' && (final == 'h' || final == 'l'))
		note_modes(parser, final == 'h');
	if (!terminal.entered)
		return;
	if (resets)
		set_region();
	if (resets || (token == LCDTERM_CSI && final == 'J'))
		forget_picture();
	if (token == LCDTERM_CSI && !parser->marker && !parser->intermediate)
		confine(parser, final);
}

static void pass_byte(u8 byte)
{
	/* Only ASCII is part of a sequence. The other bytes are UTF-8. */
	enum lcdterm_token token = lcdterm_parse(&terminal.parser, byte < 0x80 ? byte : 0xfffd);

	putc(byte, terminal.out);
	if (byte >> 6 == 2)
		terminal.bytes_owed -= !!terminal.bytes_owed;
	else
		terminal.bytes_owed = (byte >= 0xc0) + (byte >= 0xe0) + (byte >= 0xf0);
	if (token == LCDTERM_TEXT || byte == '\n')
		terminal.mid_line = byte != '\n';
	if (token == LCDTERM_CSI || token == LCDTERM_ESCAPE)
		repair(token, byte);
}

/* Pass one read of the program's output on. Returns whether there was any. */
bool terminal_pass_output(void)
{
	bool was_held = terminal.parser.state || terminal.bytes_owed || !terminal.entered;
	u8 bytes[BUFSIZ];
	ssize_t i, len = read(terminal.master, bytes, sizeof(bytes));

	for (i = 0; i < len; i++)
		pass_byte(bytes[i]);
	fflush(terminal.out);
	if (was_held)
		terminal_refresh();
	return len > 0;
}

static void handle_output(void *unused)
{
	terminal_pass_output();
}

/* The terminal has gone, so the program's goes too. A SIGHUP alone would leave it readable. */
static void hang_up(void *unused)
{
	loop_cancel(&terminal.hang_up);
	loop_cancel(&terminal.output);
	point_at_nothing(terminal.master);
}

/* Show the picture, and the output of the pty that @master belongs to. */
void terminal_open(int master)
{
	terminal.master = master;
	terminal.output = (struct watch) { handle_output };
	terminal.timer = (struct watch) { draw };
	terminal.hang_up = (struct watch) { hang_up };
	loop_watch_file(&terminal.hang_up, fileno(terminal.out), 0);
	loop_watch_file(&terminal.output, master, POLLIN);
	draw(NULL);
}

static void draw_nothing(void *unused)
{
}

/* Keep the picture as it is now for terminal_close(), and draw no other. */
void terminal_freeze(void)
{
	terminal.last = *take_picture();
	terminal.timer.handler = draw_nothing;
}

/* Restore the terminal. The last picture stays, without its legend, after the program's output. */
void terminal_close(void)
{
	unsigned int i;

	/* CAN ends a sequence that the program has left unfinished. */
	fputs("\030\033[m\033[?25h" + !terminal.parser.state, terminal.out);
	for (i = 0; i < ARRAY_SIZE(private_modes); i++)
		if (terminal.modes_on & BIT(i))
			fprintf(terminal.out, "\033[?%ul", private_modes[i]);
	terminal_leave();
	fputs(terminal.mid_line ? "\r\n" : "\r", terminal.out);
	for (i = 0; i + 1 < terminal.last.lines; i++)
		fprintf(terminal.out, "%s\033[m\r\n", terminal.last.line[i]);
	fflush(terminal.out);
}

/* Restore the terminal for a process that has died without doing so. */
void terminal_rescue(void)
{
	terminal.entered = true;
	terminal_leave();
	tcsetattr(fileno(terminal.out), TCSANOW, &terminal.modes);
}
