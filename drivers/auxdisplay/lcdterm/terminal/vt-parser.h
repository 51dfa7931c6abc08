/* SPDX-License-Identifier: GPL-2.0 */
/* A parser for the syntax of ECMA-48 escape sequences, fed a character at a time. */
#ifndef LCDTERM_VT_PARSER_H
#define LCDTERM_VT_PARSER_H

#include <linux/types.h>

#define LCDTERM_ESC		0x1b
#define LCDTERM_MAX_PARAMS	16
#define LCDTERM_PARAM_LIMIT	9999

/**
 * enum lcdterm_token - what the character just parsed amounts to
 * @LCDTERM_NOTHING: part of a sequence, or a character that is ignored
 * @LCDTERM_TEXT: a character to print
 * @LCDTERM_CONTROL: a control character
 * @LCDTERM_ESCAPE: the final character of an escape sequence
 * @LCDTERM_CSI: the final character of a control sequence
 */
enum lcdterm_token {
	LCDTERM_NOTHING,
	LCDTERM_TEXT,
	LCDTERM_CONTROL,
	LCDTERM_ESCAPE,
	LCDTERM_CSI,
};

/**
 * struct lcdterm_parser - an ECMA-48 parser; all zero is its initial state
 * @state: an enum state, which is private to vt-parser.c
 * @marker: the private marker of a control sequence, such as '?', or 0
 * @intermediate: the sequence's intermediate character, or 0
 * @unknown: the sequence has a form that none of the supported ones has
 * @nr_params: parameters given, empty ones included
 * @param: their values, 0 if empty or absent, at most LCDTERM_PARAM_LIMIT
 */
struct lcdterm_parser {
	u8 state;
	u8 marker;
	u8 intermediate;
	bool unknown;
	u8 nr_params;
	u16 param[LCDTERM_MAX_PARAMS];
};

enum lcdterm_token lcdterm_parse(struct lcdterm_parser *parser, u32 ch);
bool lcdterm_parser_may_claim(const struct lcdterm_parser *parser);

/* Whether the character just parsed ended "ESC [ = ... w" or "ESC [ = ! w", the window escapes. */
static inline bool lcdterm_parser_claims(const struct lcdterm_parser *parser,
					 enum lcdterm_token token, u32 ch)
{
	if (token != LCDTERM_CSI || ch != 'w' || parser->marker != '=')
		return false;
	return !parser->intermediate || (parser->intermediate == '!' && !parser->nr_params);
}

#endif
