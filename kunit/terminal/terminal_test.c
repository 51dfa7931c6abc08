// SPDX-License-Identifier: GPL-2.0
/* Tests the terminal's controls and escapes, by what each leaves on an 8x3 panel. */

#include "suite.h"

static const struct script {
	const char *name;
	const char *input;
	/* The rows without trailing blanks, then the cursor's row and column, counted from 1. */
	const char *result;
} scripts[] = {
	{ "LF returns the carriage", "ab\ncd", "ab/cd/ 2,3" },
	{ "CRLF is one line end", "ab\r\ncd\r\n", "ab/cd/ 3,1" },
	{ "BS moves and does not erase", "abc\b\bX", "aXc// 1,3" },
	{ "BS stops at the margin", "a\n\bX", "a/X/ 2,2" },
	{ "HT stops at the last column", "a\tb", "a      b// 1,8" },
	{ "FF clears and homes", "ab\ncd\fx", "x// 1,2" },
	{ "wrap is deferred", "12345678", "12345678// 1,8" },
	{ "wrap", "123456789", "12345678/9/ 2,2" },
	{ "a full row and LF", "12345678\nx", "12345678/x/ 2,2" },
	{ "CR cancels the wrap", "12345678\rx", "x2345678// 1,2" },
	{ "scroll is deferred", "a\nb\nc\n", "a/b/c 3,1" },
	{ "text scrolls", "a\nb\nc\nd", "b/c/d 3,2" },
	{ "scrolls add up", "a\nb\nc\n\nd", "c//d 3,2" },
	{ "CUP cancels the scroll", "a\nb\nc\n\e[Hx", "x/b/c 1,2" },
	{ "erasing the row to come does not scroll", "a\nb\nc\n\e[K\e[J", "a/b/c 3,1" },
	{ "CUU after a deferred scroll", "a\nb\nc\n\e[Ax", "b/x/ 2,2" },
	{ "CUP", "\e[2;5Hx\e[;2fy", " y/    x/ 1,3" },
	{ "CUP is clamped", "\e[99;99Hx", "//       x 3,8" },
	{ "CUU CUD CUF CUB", "\e[2B\e[3Ca\e[A\e[2Db", "/  b/   a 2,4" },
	{ "CNL CPL", "ab\e[2Ec\e[Fd", "ab/d/c 2,2" },
	{ "CHA VPA", "\e[4Ga\e[3db", "   a//    b 3,6" },
	{ "EL", "abcd\nefgh\nijkl\e[1;3H\e[K\e[B\e[1K\e[B\e[2K", "ab/   h/ 3,3" },
	{ "ED below", "abcd\nefgh\nijkl\e[2;3H\e[J", "abcd/ef/ 2,3" },
	{ "ED above", "abcd\nefgh\nijkl\e[2;3H\e[1J", "/   h/ijkl 2,3" },
	{ "ED 2 homes", "ab\ncd\e[2Jx", "x// 1,2" },
	{ "ECH", "abcdef\e[2G\e[3X", "a   ef// 1,2" },
	{ "ICH", "abcdefgh\e[2G\e[2@", "a  bcdef// 1,2" },
	{ "DCH", "abcdefgh\e[2G\e[2P", "adefgh// 1,2" },
	{ "IL", "a\nb\nc\e[2;1H\e[1L", "a//b 2,1" },
	{ "DL", "a\nb\nc\e[H\e[M", "b/c/ 1,1" },
	{ "SU SD", "a\nb\nc\e[2S\e[T", "/c/ 3,2" },
	{ "IND scrolls at once", "a\nb\nc\eD", "b/c/ 3,2" },
	{ "RI", "a\eMb", " b/a/ 1,3" },
	{ "NEL", "a\eEb", "a/b/ 2,2" },
	{ "RIS", "ab\e[?7l\ec123456789", "12345678/9/ 2,2" },
	{ "save and restore", "a\e7\nb\e8c\e[s\e[3Hd\e[ue", "ace/b/d 1,4" },
	{ "wrap off", "\e[?7l123456789X", "1234567X// 1,8" },
	{ "colours and titles", "\e[1;32mO\e]2;t\aK\e(B\e[m", "OK// 1,3" },
	{ "an undefined glyph is ignored", "a\001\ab", "ab// 1,3" },
	{ "mainline's move", "\e[Lx3y1;a", "/   a/ 2,5" },
	{ "mainline's kill", "abcd\e[Ll\e[Ll\e[Lk", "ab// 1,3" },
	{ "LF ends a command", "\e[LG1\nab", "/ab/ 2,3" },
};

NAMED_ROWS(scripts);

static void follows_the_script(struct kunit *test)
{
	const struct script *script = test->param_value;
	struct rig *rig = new_rig(test, 8, 3);
	char result[48], *out = result;
	unsigned int row, col;

	show(test, rig, script->input);
	for (row = 0; row < 3; row++) {
		for (col = 0; col < 8; col++)
			*out++ = rig_code(rig, row, col);
		while (out > result && out[-1] == ' ')
			out--;
		*out++ = row < 2 ? '/' : ' ';
	}
	sprintf(out, "%u,%u", lcdterm_screen_cursor_row(&rig->screen) + 1, rig->screen.at.col + 1);
	KUNIT_EXPECT_STREQ(test, result, script->result);
}

static void shows_and_hides_the_cursor(struct kunit *test)
{
	struct rig *rig = new_rig(test, 8, 3);

	KUNIT_EXPECT_EQ(test, rig->chip[0].control, 0x0c);
	show(test, rig, "\e[?25h");
	KUNIT_EXPECT_EQ(test, rig->chip[0].control, 0x0e);
	show(test, rig, "\e[?12h");
	KUNIT_EXPECT_EQ(test, rig->chip[0].control, 0x0f);
	show(test, rig, "\e[?25l");
	KUNIT_EXPECT_EQ(test, rig->chip[0].control, 0x0c);
	show(test, rig, "\e[?12l\e[?25h");
	KUNIT_EXPECT_EQ(test, rig->chip[0].control, 0x0e);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(follows_the_script, scripts_gen_params),
	KUNIT_CASE(shows_and_hides_the_cursor),
	{ }
};

SUITE(terminal, cases);
