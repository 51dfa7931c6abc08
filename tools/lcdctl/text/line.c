// SPDX-License-Identifier: GPL-2.0
/* Rows of text: what takes a cell, and how a panel looks in a terminal. */

#include "font/lookup.h"
#include "terminal/terminal.h"
#include "text/line.h"
#include "text/reader.h"

/* A terminal has no shape for a user glyph. */
#define SHADE		0x2592

bool is_control(u32 ch)
{
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

/* Append a cell as it is, if there is room. */
void line_put(struct line *line, u32 ch)
{
	if (line->len < ARRAY_SIZE(line->cell))
		line->cell[line->len++] = ch;
}

/* Append any character as text. Returns false if it needs a cell beyond @width. */
bool line_add(struct line *line, u32 ch, unsigned int width)
{
	if (is_control(ch) && ch != '\t')
		ch = '?';

	if (ch == '\t') {
		do {
			if (line->len < width)
				line_put(line, ' ');
		} while (line->len < width && line->len % LCDTERM_TAB_WIDTH);
	} else if (lcdterm_font_is_zero_width(ch)) {
		if (line->len)
			line->cell[line->len - 1] =
				lcdterm_font_compose(line->cell[line->len - 1], ch);
	} else if (line->len < width) {
		line_put(line, ch);
	} else {
		return false;
	}
	return true;
}

struct line line_of_words(char **word, unsigned int count)
{
	struct reader reader = reader_of_words(word, count, NULL);
	struct line line = { };
	u32 ch;

	while (reader_next(&reader, &ch) && line_add(&line, ch, LCDTERM_ROW_MAX))
		;
	reader_close(&reader);
	return line;
}

struct line line_of_text(const char *text)
{
	return line_of_words((char **)&text, 1);
}

/* In UTF-8, as much as fits. */
struct string line_text(const struct line *line)
{
	struct string string = { };
	unsigned int i, len = 0;

	for (i = 0; i < line->len && len + LCDTERM_UTF8_MAX < sizeof(string.text); i++)
		len += lcdterm_encode_utf8(line->cell[i], string.text + len);
	return string;
}

static void write_character(u32 ch, FILE *out)
{
	char utf8[LCDTERM_UTF8_MAX];

	fwrite(utf8, 1, lcdterm_encode_utf8(ch, utf8), out);
}

void line_write(const struct line *line, FILE *out)
{
	unsigned int i;

	for (i = 0; i < line->len; i++)
		write_character(line->cell[i], out);
}

static void draw_edge(const char *left, unsigned int cols, const char *right)
{
	fputs(left, stdout);
	while (cols--)
		fputs("─", stdout);
	puts(right);
}

/* This takes two more lines than the panel has. */
void draw_panel(const struct line *row, unsigned int rows, unsigned int cols)
{
	unsigned int col;
	u32 ch;

	draw_edge("┌", cols, "┐");
	for (; rows--; row++) {
		fputs("│", stdout);
		for (col = 0; col < cols; col++) {
			ch = col < row->len ? row->cell[col] : ' ';
			write_character(lcdterm_is_raw(ch) ? SHADE : ch, stdout);
		}
		puts("│");
	}
	draw_edge("└", cols, "┘");
}
