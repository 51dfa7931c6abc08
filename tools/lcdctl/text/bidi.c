// SPDX-License-Identifier: GPL-2.0
/*
 * Puts right-to-left text in the order in which it is seen, because a panel only fills its cells
 * from left to right. FriBidi applies Unicode's bidirectional algorithm, to one row at a time.
 */

#include <fribidi/fribidi.h>

#include "text/bidi.h"

/* Returns the direction of a paragraph that starts with @ch. */
enum direction direction_of(u32 ch)
{
	u32 type = fribidi_get_bidi_type(ch);

	if (!FRIBIDI_IS_LETTER(type))
		return UNDECIDED;
	return FRIBIDI_IS_RTL(type) ? LEFTWARD : RIGHTWARD;
}

/* Reorder one row of a paragraph, and mirror the brackets in its right-to-left parts. */
void put_in_visual_order(struct line *line, enum direction paragraph)
{
	u32 ch[LCDTERM_ROW_MAX], type[LCDTERM_ROW_MAX], bracket[LCDTERM_ROW_MAX];
	u32 base = paragraph == LEFTWARD ? FRIBIDI_PAR_RTL :
		   paragraph == RIGHTWARD ? FRIBIDI_PAR_LTR : FRIBIDI_PAR_ON;
	signed char level[LCDTERM_ROW_MAX];
	unsigned int i;

	if (!line->len)
		return;
	for (i = 0; i < line->len; i++)
		ch[i] = lcdterm_cell_character(line->cell[i]);
	fribidi_get_bidi_types(ch, line->len, type);
	fribidi_get_bracket_types(ch, line->len, type, bracket);
	if (!fribidi_get_par_embedding_levels_ex(type, bracket, line->len, &base, level))
		errx(EXIT_FAILURE, "out of memory");

	line->leftward = FRIBIDI_IS_RTL(base);
	fribidi_shape_mirroring(level, line->len, ch);
	for (i = 0; i < line->len; i++)
		if (!lcdterm_cell_link(line->cell[i]))
			line->cell[i] = ch[i];
	if (!fribidi_reorder_line(0, type, line->len, 0, base, level, line->cell, NULL))
		errx(EXIT_FAILURE, "out of memory");
}

/* Returns the words as one row, ready to be drawn. */
struct line label_of_words(char **word, unsigned int count)
{
	struct line line = line_of_words(word, count);

	put_in_visual_order(&line, UNDECIDED);
	return line;
}
