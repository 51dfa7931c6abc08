/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_LOSS_H
#define LCDTERM_LOSS_H

/**
 * enum lcdterm_loss - what a reader loses when a character has no glyph, the least first
 * @LCDTERM_NO_LOSS: the ROM has its shape
 * @LCDTERM_STEP: a bar is rounded
 * @LCDTERM_DETAIL: an accent or the like
 * @LCDTERM_CASE: the letter is in its other case
 * @LCDTERM_LIKENESS: something else shows, which has nearly the shape of the letter
 * @LCDTERM_LOOSE_LIKENESS: or which reads as the letter in a word
 * @LCDTERM_HINT: a sign is only hinted at
 * @LCDTERM_SIGN: a sign is "?"
 * @LCDTERM_MISREADING: a letter is only hinted at, and may be taken for another
 * @LCDTERM_LETTER: a letter is "?"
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
