// SPDX-License-Identifier: GPL-2.0
/*
 * Recognises the escape sequences with which programs colour their output, so that the reader can
 * drop them. It matches nothing else, so any other sequence stays visible as text.
 */

#include <linux/kernel.h>

#include "text/colours.h"

/* In a pattern, this stands for a sequence's parameters. */
#define PARAMETERS	'*'

static const struct code {
	const char *pattern;
	bool only_after_another;
} codes[] = {
	{ "\033[*m" },
	/* "tput sgr0" also selects the character set: first for xterm, last for Linux and tmux. */
	{ "\033(B\033[*m" },
	{ "\017", true },
	/* grep and gcc follow each colour with this. */
	{ "\033[K", true },
};

static int match(const char *pattern, const u32 *text, unsigned int len)
{
	unsigned int at = 0;

	for (; *pattern; pattern++) {
		if (*pattern == PARAMETERS) {
			while (at < len && text[at] >= '0' && text[at] <= ';')
				at++;
		} else if (at == len) {
			return COLOUR_UNSURE;
		} else if (text[at++] != *pattern) {
			return 0;
		}
	}
	return at;
}

/* Returns the length of the code that @text starts with, 0 if there is none, or COLOUR_UNSURE. */
int colour_code_length(const u32 *text, unsigned int len, bool after_another)
{
	unsigned int i;
	int found = 0;

	for (i = 0; !found && i < ARRAY_SIZE(codes); i++)
		if (after_another || !codes[i].only_after_another)
			found = match(codes[i].pattern, text, len);
	return found;
}
