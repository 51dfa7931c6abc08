// SPDX-License-Identifier: GPL-2.0
/*
 * The terminal emulator behind /dev/lcdN and the tty: UTF-8 text, a subset of the VT100's
 * control sequences, and mainline's "ESC [ L" commands.
 *
 * A stream may be split between calls at any byte. Unknown sequences are consumed and ignored.
 * The emulator edits only the screen that it is given, and leaves the window escapes to its
 * caller.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "terminal/terminal.h"

#define DEL		0x7f

#define MODE_WRAP	7
#define MODE_BLINK	12
#define MODE_CURSOR	25
#define MODE_MARQUEE	4478

/*
 * Move the cursor, but keep it on the screen. A marquee row is wider than the glass, and only
 * printing can take the cursor further right than the glass's edge.
 */
static void move(struct lcdterm_screen *screen, int row, int col)
{
	int last_col = max_t(int, screen->layout->cols - 1, lcdterm_screen_cursor_column(screen));

	screen->at = (struct lcdterm_position) {
		.row = clamp(row, 0, screen->layout->rows - 1),
		.col = clamp(col, 0, last_col),
	};
}

static void move_absolute(struct lcdterm_screen *screen, int row, int col)
{
	screen->owed_scrolls = 0;
	move(screen, row, col);
}

/* Move one row down (@down is 1) or up (-1). At the edge, this scrolls immediately. */
static void index_by(struct lcdterm_screen *screen, int down, int col)
{
	int row = screen->at.row + down;

	if (row < 0 || row >= screen->layout->rows) {
		lcdterm_screen_scroll(screen, 0, down);
		/* The cursor has not moved, so a pending wrap stays pending. */
		if (col == screen->at.col)
			return;
	}
	move(screen, row, col);
}

static void tab(struct lcdterm_screen *screen)
{
	unsigned int col = lcdterm_screen_cursor_column(screen);
	unsigned int stop = (col / LCDTERM_TAB_WIDTH + 1) * LCDTERM_TAB_WIDTH;
	unsigned int last = lcdterm_screen_width(screen) - 1;

	if (screen->at.col < last)
		lcdterm_screen_set_column(screen, min(stop, last));
}

static void run_control(struct lcdterm_terminal *term, struct lcdterm_screen *screen, u32 ch)
{
	switch (ch) {
	case 0 ... LCDTERM_SLOTS - 1:
		if (screen->defined & BIT(ch))
			lcdterm_text_print(&term->text, screen, LCDTERM_RAW + ch);
		break;
	case '\b':
		move(screen, screen->at.row, lcdterm_screen_cursor_column(screen) - 1);
		break;
	case '\t':
		tab(screen);
		break;
	case '\n':
	case '\v':
		lcdterm_screen_line_feed(screen);
		break;
	case '\f':
		lcdterm_screen_clear(screen);
		break;
	case '\r':
		move(screen, screen->at.row, 0);
		break;
	}
}

static void restore_cursor(struct lcdterm_screen *screen)
{
	screen->owed_scrolls = 0;
	if (screen->at.row != screen->saved.row || screen->at.col != screen->saved.col)
		lcdterm_screen_goto(screen, screen->saved.row, screen->saved.col);
}

static void run_escape(struct lcdterm_terminal *term, struct lcdterm_screen *screen, u32 final)
{
	if (term->parser.intermediate == '%' && (final == '@' || final == 'G' || final == '8'))
		term->raw = final == '@';
	if (term->parser.intermediate)
		return;

	switch (final) {
	case '7':
		screen->saved = screen->at;
		break;
	case '8':
		restore_cursor(screen);
		break;
	case 'D':
		index_by(screen, 1, lcdterm_screen_cursor_column(screen));
		break;
	case 'E':
		index_by(screen, 1, 0);
		break;
	case 'M':
		index_by(screen, -1, lcdterm_screen_cursor_column(screen));
		break;
	case 'c':
		lcdterm_screen_reset(screen);
		screen->defined = 0;
		term->raw = false;
		if (screen->overflow == LCDTERM_OVERSTRIKE)
			lcdterm_screen_set_overflow(screen, LCDTERM_WRAP);
		break;
	}
}

static void set_mode(struct lcdterm_screen *screen, unsigned int mode, bool on)
{
	switch (mode) {
	case MODE_WRAP:
		lcdterm_screen_set_overflow(screen, on ? LCDTERM_WRAP : LCDTERM_OVERSTRIKE);
		break;
	case MODE_BLINK:
		if (on)
			screen->cursor_style |= LCDTERM_CURSOR_BLOCK;
		else
			screen->cursor_style = LCDTERM_CURSOR_UNDERLINE;
		if (screen->cursor)
			screen->cursor = screen->cursor_style;
		break;
	case MODE_CURSOR:
		screen->cursor = on ? screen->cursor_style : 0;
		break;
	case MODE_MARQUEE:
		if (on || screen->overflow == LCDTERM_MARQUEE)
			lcdterm_screen_set_overflow(screen, on ? LCDTERM_MARQUEE : LCDTERM_WRAP);
		break;
	}
}

static void erase_in_line(struct lcdterm_screen *screen, unsigned int how)
{
	unsigned int col = lcdterm_screen_cursor_column(screen);

	if (how <= 2)
		lcdterm_screen_erase(screen, screen->at.row, how == 0 ? col : 0,
				     how == 1 ? col + 1 : LCDTERM_ROW_MAX);
}

static void erase_in_display(struct lcdterm_screen *screen, unsigned int how)
{
	if (how == 0) {
		erase_in_line(screen, how);
		lcdterm_screen_erase_rows(screen, screen->at.row + 1, screen->layout->rows);
		/* Many programs clear the screen by going home and erasing to the end. */
		screen->cleared |= !screen->at.row && !screen->at.col;
	} else if (how == 1) {
		lcdterm_screen_erase_rows(screen, 0, screen->at.row);
		erase_in_line(screen, how);
	} else if (how == 2) {
		lcdterm_screen_clear(screen);
	}
}

static void run_csi(struct lcdterm_terminal *term, struct lcdterm_screen *screen, u32 final)
{
	const struct lcdterm_parser *parser = &term->parser;
	int row = screen->at.row, col = lcdterm_screen_cursor_column(screen);
	int i, n = parser->param[0] ?: 1;

	if (parser->intermediate)
		return;
	if (parser->marker) {
		if (parser->marker == '?' && (final == 'h' || final == 'l'))
			for (i = 0; i < parser->nr_params; i++)
				set_mode(screen, parser->param[i], final == 'h');
		return;
	}

	switch (final) {
	case 'A':
	case 'F':
		move(screen, row - n, final == 'A' ? col : 0);
		break;
	case 'B':
	case 'E':
		move(screen, row + n, final == 'B' ? col : 0);
		break;
	case 'C':
		move(screen, row, col + n);
		break;
	case 'D':
		move(screen, row, col - n);
		break;
	case 'G':
		move(screen, row, n - 1);
		break;
	case 'd':
		move_absolute(screen, n - 1, col);
		break;
	case 'H':
	case 'f':
		move_absolute(screen, n - 1, parser->param[1] - 1);
		break;
	case 'J':
		erase_in_display(screen, parser->param[0]);
		break;
	case 'K':
		erase_in_line(screen, parser->param[0]);
		break;
	case 'X':
		lcdterm_screen_erase(screen, row, col, col + n);
		break;
	case '@':
	case 'P':
		screen->at.col = col;
		lcdterm_screen_slide(screen, final == 'P' ? n : -n);
		break;
	case 'L':
		if (parser->nr_params) {
			lcdterm_screen_scroll(screen, row, -n);
		} else {
			term->in_command = true;
			term->command.len = 0;
		}
		break;
	case 'M':
		lcdterm_screen_scroll(screen, row, n);
		break;
	case 'S':
	case 'T':
		lcdterm_screen_scroll(screen, 0, final == 'S' ? n : -n);
		break;
	case 's':
		screen->saved = screen->at;
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

/*
 * Process one character. If @ch ends a window escape, this returns true and leaves the screen
 * untouched.
 */
static bool feed(struct lcdterm_terminal *term, struct lcdterm_screen *screen, u32 ch)
{
	enum lcdterm_token token;

	if (term->in_command) {
		/* A character that is not printable ASCII ends the command, and is parsed. */
		term->in_command = false;
		if (ch >= ' ' && ch <= '~') {
			term->in_command = lcdterm_lcd_escape_feed(&term->command, screen, ch) ==
					   LCDTERM_LCD_ESCAPE_MORE;
			return false;
		}
	}

	token = lcdterm_parse(&term->parser, ch);
	if (lcdterm_parser_claims(&term->parser, token, ch)) {
		term->text = (struct lcdterm_text) { };
		return true;
	}
	/* A writer that only opens a window must not erase the boot message under it. */
	if (screen->greeting && !lcdterm_parser_may_claim(&term->parser))
		lcdterm_screen_begin_write(screen);

	switch (token) {
	case LCDTERM_NOTHING:
		return false;
	case LCDTERM_TEXT:
		if (term->raw)
			lcdterm_text_print(&term->text, screen, LCDTERM_RAW | ch);
		else
			lcdterm_text_put(&term->text, screen, ch);
		return false;
	case LCDTERM_CONTROL:
		run_control(term, screen, ch);
		break;
	case LCDTERM_ESCAPE:
		run_escape(term, screen, ch);
		break;
	case LCDTERM_CSI:
		run_csi(term, screen, ch);
		break;
	}
	term->text.last = 0;
	return false;
}

/*
 * Process the characters that the decoder gave for one byte. Only the last of them can be ASCII
 * and end a window escape, so the early return loses none.
 */
static bool feed_all(struct lcdterm_terminal *term, struct lcdterm_screen *screen, const u32 *ch,
		     unsigned int count)
{
	while (count--)
		if (feed(term, screen, *ch++))
			return true;
	return false;
}

/* Returns -EILSEQ if the stream has turned out to be UTF-16, now or earlier, and otherwise 0. */
int lcdterm_terminal_check(struct lcdterm_terminal *term, const u8 *bytes, size_t len)
{
	term->refused |= lcdterm_decoder_sees_utf16(&term->decoder, bytes, len);
	return term->refused ? -EILSEQ : 0;
}

/*
 * Process the bytes from *@bytes up to @end, and advance *@bytes past those that were used.
 * Returns true if it stopped after a window escape, which the caller must then act on.
 */
bool lcdterm_terminal_run(struct lcdterm_terminal *term, struct lcdterm_screen *screen,
			  const u8 **bytes, const u8 *end)
{
	u32 ch[LCDTERM_UTF8_MAX];
	bool claim = false;
	const u8 *at;

	for (at = *bytes; at < end && !claim; at++) {
		/* Even in raw mode, ASCII bytes can form an escape sequence. */
		if (term->raw)
			claim = feed(term, screen, *at < DEL ? *at : LCDTERM_RAW | *at);
		else
			claim = feed_all(term, screen, ch, lcdterm_decode(&term->decoder, *at, ch));
	}
	*bytes = at;
	return claim;
}

/*
 * Process all of @bytes, for a stream that cannot have a window, and ignore window escapes.
 * Returns 0, or -EILSEQ with the screen unchanged if the stream is UTF-16.
 */
int lcdterm_terminal_write(struct lcdterm_terminal *term, struct lcdterm_screen *screen,
			   const u8 *bytes, size_t len)
{
	int err = lcdterm_terminal_check(term, bytes, len);
	const u8 *end = bytes + len;

	while (!err && bytes < end)
		lcdterm_terminal_run(term, screen, &bytes, end);
	return err;
}

/*
 * End the stream, and print the bytes of any unfinished UTF-8 sequence as Windows-1252. Returns
 * whether there were any.
 */
bool lcdterm_terminal_close(struct lcdterm_terminal *term, struct lcdterm_screen *screen)
{
	u32 ch[LCDTERM_UTF8_MAX];
	unsigned int count = term->refused ? 0 : lcdterm_decoder_flush(&term->decoder, ch);

	feed_all(term, screen, ch, count);
	return count;
}
