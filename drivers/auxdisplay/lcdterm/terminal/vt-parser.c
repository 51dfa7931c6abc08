// SPDX-License-Identifier: GPL-2.0
/*
 * A state machine that splits a stream of characters into text, control characters and the
 * escape sequences of ECMA-48. It knows their syntax but not their meaning, so it also consumes
 * sequences that the terminal does not support, and they never show as text.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "terminal/vt-parser.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define DEL	0x7f
#define ST	0x9c
#define NBSP	0xa0

enum state { GROUND, ESCAPE, CSI, OSC, STRING };

static bool is_intermediate(u32 ch)
{
	return ch < '0';
}

static void collect(struct lcdterm_parser *parser, u32 ch)
{
	if (parser->intermediate)
		parser->unknown = true;
	parser->intermediate = ch;
}

static enum lcdterm_token finish(struct lcdterm_parser *parser, enum lcdterm_token token)
{
	parser->state = GROUND;
	return parser->unknown ? LCDTERM_NOTHING : token;
}

static enum lcdterm_token parse_escape(struct lcdterm_parser *parser, u32 ch)
{
	if (is_intermediate(ch))
		collect(parser, ch);
	else if (parser->intermediate || !strchr("[]PX^_", ch))
		return finish(parser, LCDTERM_ESCAPE);
	else if (ch == '[')
		parser->state = CSI;
	else
		parser->state = ch == ']' ? OSC : STRING;
	return LCDTERM_NOTHING;
}

static void parse_param(struct lcdterm_parser *parser, u32 ch)
{
	u16 *param;

	if (!parser->nr_params)
		parser->nr_params = 1;
	param = &parser->param[parser->nr_params - 1];

	if (ch != ';')
		*param = min_t(u32, *param * 10 + ch - '0', LCDTERM_PARAM_LIMIT);
	else if (parser->nr_params < LCDTERM_MAX_PARAMS)
		parser->nr_params++;
	else
		parser->unknown = true;
}

static enum lcdterm_token parse_csi(struct lcdterm_parser *parser, u32 ch)
{
	if (ch >= '@')
		return finish(parser, LCDTERM_CSI);

	if (is_intermediate(ch))
		collect(parser, ch);
	else if (parser->intermediate || ch == ':')
		parser->unknown = true;
	else if (ch <= ';')
		parse_param(parser, ch);
	else if (parser->marker || parser->nr_params)
		parser->unknown = true;
	else
		parser->marker = ch;
	return LCDTERM_NOTHING;
}

enum lcdterm_token lcdterm_parse(struct lcdterm_parser *parser, u32 ch)
{
	switch (ch) {
	case LCDTERM_ESC:
		*parser = (struct lcdterm_parser) { .state = ESCAPE };
		return LCDTERM_NOTHING;
	case '\n':
		/*
		 * Unlike on a VT100, a newline ends any sequence, so a broken one swallows at
		 * most one line.
		 */
		parser->state = GROUND;
		return LCDTERM_CONTROL;
	case CAN:
	case SUB:
	case ST:
		parser->state = GROUND;
		return LCDTERM_NOTHING;
	}

	if (parser->state == OSC || parser->state == STRING) {
		if (parser->state == OSC && ch == BEL)
			parser->state = GROUND;
		return LCDTERM_NOTHING;
	}
	if (ch < ' ')
		return LCDTERM_CONTROL;
	if (ch >= DEL && ch < NBSP)
		return LCDTERM_NOTHING;

	if (ch < DEL && parser->state == ESCAPE)
		return parse_escape(parser, ch);
	if (ch < DEL && parser->state == CSI)
		return parse_csi(parser, ch);
	parser->state = GROUND;
	return LCDTERM_TEXT;
}

/* Whether the parser is inside a sequence that could still turn out to be a window escape. */
bool lcdterm_parser_may_claim(const struct lcdterm_parser *parser)
{
	if (parser->state == CSI)
		return parser->marker ? parser->marker == '=' : !parser->nr_params;
	return parser->state == ESCAPE;
}
