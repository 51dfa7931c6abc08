// SPDX-License-Identifier: GPL-2.0
/*
 * The plain keys go to the display while a program reads its keys, and nobody seems to need them at
 * the terminal: that is in line mode, and no line has been begun. With Alt they always do. A
 * terminal sends each key's sequence in one piece.
 */

#include <termios.h>

#include "common/typing.h"
#include "simulate/buttons.h"
#include "simulate/keyboard.h"

/* Longer than any program takes for a long Enter. */
#define LONG_ENTER_S	0.9
#define SPELLINGS	4

#define ARROW(letter) {										\
	{ "\033[" #letter, "\033O" #letter },							\
	{ "\033[1;2" #letter, "\033[1;3" #letter, "\033\033[" #letter, "\033\033O" #letter },	\
}

/* Most terminals follow xterm; rxvt, PuTTY and Linux's console have their own ways. */
static const struct {
	const char *plain[SPELLINGS], *always[SPELLINGS];
} sequences[NO_KEY] = {
	[UP] = ARROW(A),
	[DOWN] = ARROW(B),
	[RIGHT] = ARROW(C),
	[LEFT] = ARROW(D),
	[ENTER] = { { "\r" }, { "\033\r", "\033OQ", "\033[12~", "\033[[B" } },
	[BACK] = { { "\177" }, { "\033OS", "\033[14~", "\033[[D" } },
	[PREVIOUS] = { { "\033[5~" }, { "\033[5;3~", "\033\033[5~" } },
	[NEXT] = { { "\033[6~" }, { "\033[6;3~", "\033\033[6~" } },
};

/* The user has begun to type a line. */
static bool mid_line;

/* Returns the length of the one among @spellings that starts @typed, or 0. */
static size_t match(const char * const *spellings, const char *typed, size_t len)
{
	unsigned int i;

	for (i = 0; i < SPELLINGS && spellings[i]; i++)
		if (strlen(spellings[i]) <= len &&
		    !memcmp(typed, spellings[i], strlen(spellings[i])))
			return strlen(spellings[i]);
	return 0;
}

/* Returns the key whose sequence starts @typed, with its length in @used; or NO_KEY. */
static enum key recognise(const char *typed, size_t len, bool plain, size_t *used)
{
	enum key key;

	/* The Esc key is an ESC that nothing follows. */
	*used = 1;
	if (plain && len == 1 && *typed == '\033')
		return BACK;
	for (key = 0; key < NO_KEY; key++) {
		*used = match(sequences[key].always, typed, len);
		if (!*used && plain)
			*used = match(sequences[key].plain, typed, len);
		if (*used)
			break;
	}
	return key;
}

/* Press the key, or what does its job on this display. Returns false if nothing does. */
static bool press(enum key key, unsigned int keys)
{
	static const struct press others[NO_KEY] = {
		[UP] = { PREVIOUS }, [DOWN] = { NEXT }, [LEFT] = { PREVIOUS }, [RIGHT] = { NEXT },
		[ENTER] = { RIGHT }, [BACK] = { ENTER, LONG_ENTER_S },
		[PREVIOUS] = { UP }, [NEXT] = { DOWN },
	};
	struct press press = keys & BIT(key) ? (struct press) { key } : others[key];

	if (keys & BIT(press.key))
		buttons_press(press);
	return keys & BIT(press.key);
}

/* This is what &typing.sift does. */
size_t keyboard_sift(void *context, char *typed, size_t len)
{
	struct buttons_state state = buttons_state();
	const struct typing *typing = context;
	size_t at, used, kept = 0;
	struct termios modes;
	enum key key;

	if (tcgetattr(typing->master, &modes) || !(modes.c_lflag & ICANON))
		state.awaited = false;
	for (at = 0; at < len; at += used) {
		key = recognise(typed + at, len - at, state.awaited && !mid_line, &used);
		if (key != NO_KEY && press(key, state.keys))
			continue;
		used = 1;
		mid_line = typed[at] >= ' ' && modes.c_lflag & ICANON;
		typed[kept++] = typed[at];
	}
	return kept;
}
