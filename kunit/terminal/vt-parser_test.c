// SPDX-License-Identifier: GPL-2.0
/* Tests that the escape parser splits streams as ECMA-48 says, and recovers from broken ones. */

#include "suite.h"

static const struct stream {
	const char *name;
	const char *input;
	/* Text as it is, ^X for a control, <…> for an escape, […] for a control sequence. */
	const char *tokens;
} streams[] = {
	{ "text and controls", "a\r\tb", "a^M^Ib" },
	{ "escape", "\e7x", "<7>x" },
	{ "escape with an intermediate", "\e(Bx", "<(B>x" },
	{ "no parameter", "\e[Hx", "[H]x" },
	{ "parameters", "\e[2;15Hx", "[2;15;H]x" },
	{ "empty parameters", "\e[;5H", "[0;5;H]" },
	{ "private marker", "\e[?25;7l", "[?25;7;l]" },
	{ "huge parameter", "\e[99999999999999999999A", "[9999;A]" },
	{ "too many parameters", "\e[1;2;3;4;5;6;7;8;9;1;2;3;4;5;6;7;8;9mx", "x" },
	{ "colon", "\e[38:5:1mx", "x" },
	{ "marker out of place", "\e[1?hx", "x" },
	{ "control inside a sequence", "\e[1\b2C", "^H[12;C]" },
	{ "escape restarts", "\e[12\e[3A", "[3;A]" },
	{ "CAN and SUB abort", "\e[1\x18x\e]0;\x1ay", "xy" },
	{ "OSC ends at BEL", "\e]0;title\ax", "x" },
	{ "OSC ends at ST", "\e]0;title\e\\x", "<\\>x" },
	{ "DCS goes past BEL", "\ePq\a#1\e\\x", "<\\>x" },
	{ "LF ends an endless string", "\e_never\nx", "^Jx" },
	{ "LF ends a control sequence", "\e[12;\nx", "^Jx" },
	{ "DEL is nothing", "a\x7f\e[1\177A", "a[1;A]" },
};

NAMED_ROWS(streams);

static int describe(char *out, const struct lcdterm_parser *parser, enum lcdterm_token token, u8 ch)
{
	int i, len;

	switch (token) {
	case LCDTERM_TEXT:
		return sprintf(out, "%c", ch);
	case LCDTERM_CONTROL:
		return sprintf(out, "^%c", ch + '@');
	case LCDTERM_ESCAPE:
		return sprintf(out, "<%.1s%c>", &parser->intermediate, ch);
	case LCDTERM_CSI:
		len = sprintf(out, "[%.1s", &parser->marker);
		for (i = 0; i < parser->nr_params; i++)
			len += sprintf(out + len, "%u;", parser->param[i]);
		return len + sprintf(out + len, "%c]", ch);
	default:
		return 0;
	}
}

static void finds_the_tokens(struct kunit *test)
{
	const struct stream *row = test->param_value;
	struct lcdterm_parser parser = { };
	char tokens[128] = "", *out = tokens;
	const char *in;

	for (in = row->input; *in; in++)
		out += describe(out, &parser, lcdterm_parse(&parser, *in), *in);
	KUNIT_EXPECT_STREQ(test, tokens, row->tokens);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(finds_the_tokens, streams_gen_params),
	{ }
};

SUITE(vt_parser, cases);
