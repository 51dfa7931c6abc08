/* SPDX-License-Identifier: GPL-2.0 */
/* The scale on which stand-ins are ranked, and by which characters compete for slots. */
#ifndef LCDTERM_LOSS_H
#define LCDTERM_LOSS_H

/**
 * enum lcdterm_loss - what a reader loses when a character has no glyph, the least first
 * @LCDTERM_NO_LOSS: nothing, because the ROM has its shape
 * @LCDTERM_STEP: a bar is rounded to another length
 * @LCDTERM_DETAIL: an accent or a similar detail is missing
 * @LCDTERM_CASE: the letter is in its other case
 * @LCDTERM_LIKENESS: a letter shows as another character of nearly the same shape
 * @LCDTERM_LOOSE_LIKENESS: a letter shows as another character that passes for it in a word
 * @LCDTERM_HINT: a symbol shows as something that only hints at it
 * @LCDTERM_SIGN: a symbol shows as "?"
 * @LCDTERM_MISREADING: a letter is only hinted at, and may be taken for another
 * @LCDTERM_LETTER: a letter shows as "?"
 */
enum lcdterm_loss {
	LCDTERM_NO_LOSS,
	LCDTERM_STEP,
	LCDTERM_DETAIL,
	LCDTERM_CASE,
	LCDTERM_LIKENESS,
	LCDTERM_LOOSE_LIKENESS,
	LCDTERM_HINT,
	LCDTERM_SIGN,
	LCDTERM_MISREADING,
	LCDTERM_LETTER,
};

#endif
