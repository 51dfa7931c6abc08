// SPDX-License-Identifier: GPL-2.0
/*
 * Builds rows of text with as many cells as the driver will give them, and prints them for a
 * display or a terminal. line_add() turns a control character into a question mark, so a user's
 * text cannot act as an escape sequence.
 */

#include "font/unicode.h"
#include "terminal/terminal.h"
#include "text/line.h"
#include "text/reader.h"

/*
 * The further characters of emoji sequences, for the cells of all lines. If this table fills up, an
 * emoji is cut short.
 */
static u32 links[(1U << (32 - LCDTERM_CHARACTER_BITS)) - 1];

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

/* Append blanks until the row has @len cells. */
void line_pad(struct line *line, unsigned int len)
{
	while (line->len < min(len, ARRAY_SIZE(line->cell)))
		line_put(line, ' ');
}

void line_append(struct line *line, const struct line *more)
{
	unsigned int i;

	for (i = 0; i < more->len; i++)
		line_put(line, more->cell[i]);
}

static void add_tab(struct line *line, unsigned int width)
{
	do {
		if (line->len < width)
			line_put(line, ' ');
	} while (line->len < width && line->len % LCDTERM_TAB_WIDTH);
}

/* A voiced kana or ℃ takes two cells, unless the row has only one. */
static bool add_cells(struct line *line, u32 ch, unsigned int width)
{
	u32 second = lcdterm_take_second_cell(&ch);

	if (line->len + (second && width > 1) >= width)
		return false;
	line_put(line, ch);
	if (second && line->len < width)
		line_put(line, second);
	return true;
}

/* Append any character as text. Returns false if it needs a cell beyond @width. */
bool line_add(struct line *line, u32 ch, unsigned int width)
{
	u32 *cell = line->len ? &line->cell[line->len - 1] : NULL;

	if (lcdterm_continues_emoji(&line->last, ch) && cell)
		lcdterm_tail_append(links, ARRAY_SIZE(links), cell, ch);
	else if (ch == '\t')
		add_tab(line, width);
	else if (!lcdterm_is_zero_width(ch))
		return add_cells(line, is_control(ch) ? '?' : ch, width);
	else if (cell)
		*cell = lcdterm_add_mark(*cell, ch);
	return true;
}

/*
 * If @next is a voicing mark for the row's last kana, remove that kana and return it. Otherwise
 * return 0.
 */
u32 line_take_kana(struct line *line, u32 next)
{
	u32 kana = line->len > 1 ? line->cell[line->len - 1] : 0;

	if (!lcdterm_is_voicing_mark(next) || lcdterm_add_mark(kana, next) == kana)
		return 0;
	line->len--;
	return kana;
}

struct line line_of_words(char **word, unsigned int count)
{
	struct reader reader = reader_of_words(word, count, NULL);
	struct line line = { };
	u32 ch;

	while (reader_next_shown(&reader, &ch) && line_add(&line, ch, LCDTERM_ROW_MAX))
		;
	reader_close(&reader);
	return line;
}

struct line line_of_text(const char *text)
{
	return line_of_words((char **)&text, 1);
}

/*
 * Returns as much of the row as fits in a string, in UTF-8, with the first character of each cell.
 */
struct string line_text(const struct line *line)
{
	struct string string = { };
	unsigned int i, len = 0;

	for (i = 0; i < line->len && len + LCDTERM_UTF8_MAX < sizeof(string.text); i++)
		len += lcdterm_encode_utf8(lcdterm_cell_character(line->cell[i]),
					   string.text + len);
	return string;
}

static void write_cell(u32 cell, FILE *out)
{
	char utf8[LCDTERM_UTF8_MAX];
	u32 text[LCDTERM_CELL_MAX];
	unsigned int i, count = lcdterm_cell_text(links, cell, text);

	for (i = 0; i < count; i++)
		fwrite(utf8, 1, lcdterm_encode_utf8(text[i], utf8), out);
}

void line_write(const struct line *line, FILE *out)
{
	unsigned int i;

	for (i = 0; i < line->len; i++)
		write_cell(line->cell[i], out);
}

static void draw_edge(const char *left, unsigned int cols, const char *right)
{
	fputs(left, stdout);
	while (cols--)
		fputs("─", stdout);
	puts(right);
}

/* Print the rows in a frame on standard output. That takes two more lines than the panel has. */
void draw_panel(const struct line *row, unsigned int rows, unsigned int cols)
{
	unsigned int col;
	u32 ch;

	draw_edge("┌", cols, "┐");
	for (; rows--; row++) {
		fputs("│", stdout);
		for (col = 0; col < cols; col++) {
			ch = col < row->len ? row->cell[col] : ' ';
			write_cell(lcdterm_is_raw(ch) ? SHADE : ch, stdout);
		}
		puts("│");
	}
	draw_edge("└", cols, "┘");
}
