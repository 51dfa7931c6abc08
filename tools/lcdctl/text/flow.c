// SPDX-License-Identifier: GPL-2.0
/*
 * Breaks a text into rows of a given width, by cutting long lines or by wrapping them at any cell
 * or between words. It returns each row as soon as that is complete, so it can follow a pipe.
 */

#include "font/unicode.h"
#include "text/flow.h"

static bool is_blank(u32 ch)
{
	return ch == ' ' || ch == '\t';
}

/* Move the word that @next continues from @row to @rest, unless it is the row's only word. */
static void break_at_word(struct line *row, struct line *rest, u32 next)
{
	unsigned int start = row->len, end;

	while (!is_blank(next) && start && row->cell[start - 1] != ' ')
		start--;
	for (end = start; end && row->cell[end - 1] == ' ';)
		end--;
	if (!end)
		return;
	while (start < row->len)
		line_put(rest, row->cell[start++]);
	row->len = end;
}

/* Read the next row. Returns false at the end of the text. */
bool flow_next(struct flow *flow, struct line *row)
{
	bool words = flow->fit == FIT_WORDS, broken = flow->broken, cut = false;
	u32 ch, kana;

	*row = flow->rest;
	flow->rest = (struct line) { };
	flow->broken = false;
	if (!broken)
		flow->direction = UNDECIDED;

	while (reader_next_shown(&flow->reader, &ch)) {
		/* The break stands for the blanks, and the line end, that follow it. */
		if (broken && !row->len && (is_blank(ch) || ch == '\n')) {
			broken = ch != '\n';
			if (!broken)
				flow->direction = UNDECIDED;
			continue;
		}
		if (ch == '\n')
			return true;
		flow->direction = flow->direction ?: direction_of(ch);
		if (words && ch == '\t' && row->len == flow->width)
			ch = ' ';
		if (cut || line_add(row, ch, flow->width))
			continue;
		kana = line_take_kana(row, ch);
		if (kana)
			ch = lcdterm_add_mark(kana, ch);
		cut = flow->fit == FIT_CUT;
		if (cut)
			continue;

		if (words)
			break_at_word(row, &flow->rest, ch);
		if (!words || ch != ' ')
			line_add(&flow->rest, ch, flow->width);
		flow->broken = true;
		return true;
	}
	return row->len;
}

/* Count the rows up to the last one that is not blank, and close the reader. */
unsigned int flow_count_rows(struct flow flow)
{
	unsigned int count = 0, needed = 0;
	struct line row;

	while (flow_next(&flow, &row)) {
		count++;
		if (*trim(line_text(&row).text).text)
			needed = count;
	}
	reader_close(&flow.reader);
	return needed;
}
