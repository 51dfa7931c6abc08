// SPDX-License-Identifier: GPL-2.0
/*
 * Tests windows all the way from their escape to the glass: their placement and stacking, their
 * cursors and marquees, and how their user glyphs share the slots.
 */

#include "suite.h"

#define DOTS		"........\n........\n........"
#define GLYPH(n)	"\e[LG" #n "0" #n ";"
#define ALL_GLYPHS	GLYPH(0) GLYPH(1) GLYPH(2) GLYPH(3) GLYPH(4) GLYPH(5) GLYPH(6) GLYPH(7) \
			"\xef\x80\x80\001\002\003\004\005\006\007"

/*
 * Each input is written through a file of its own, in order, to an 8x3 panel full of dots. In
 * the result, '/' separates the rows and '*' is the cursor.
 */
static const struct script {
	const char *name;
	const char *input[3];
	const char *result;
} scripts[] = {
	{ "opaque", { "\e[=2;3;1;4wab" }, "......../..ab  ../........" },
	{ "all of it", { "\e[=wab" }, "ab      /        /        " },
	{ "to the edges", { "\e[=2;6wabcd" }, "......../.....abc/.....d  " },
	{ "too large", { "\e[=3;7;9;99wab" }, "......../......../......ab" },
	{ "off the glass", { "\e[=9;99wa" }, "......../......../.......a" },
	{ "zeros", { "\e[=0;0;1;0wa" }, "a       /......../........" },
	{ "scrolls", { "\e[=1;2;2;2w1\n2\n3" }, ".2 ...../.3 ...../........" },
	{ "moves and clears", { "\e[=2;2;2;3wabc\f\e[9;9Hz" }, "......../.   ..../.  z...." },
	{ "replaced", { "\e[=1;1;1;2wab\e[=3;1;1;2wc" }, "......../......../c ......" },
	{ "closed", { "\e[=wab\e[=0w\e[Hc" }, "c......./......../........" },
	{ "none to close", { "\e[=0w\e[Hc" }, "c......./......../........" },
	{ "not a claim", { "\e[2w\e[?2w\e[=2 w\e[Hc" }, "c......./......../........" },
	{ "raw", { "\e%@\e[=1;1;1;2wa" }, "a ....../......../........" },
	{ "newest on top", { "\e[=1;1;1;4waaaa", "\e[=1;3;1;4wbbbb" },
	  "aabbbb../......../........" },
	{ "beneath", { "\e[=1;1;1;2wa", "\e[Hxyz" }, "a z...../......../........" },
	{ "shift", { "\e[=1;2;1;4wabcd\e[LL" }, ".bcd .../......../........" },
	{ "shift beneath", { "\e[=1;1;1;2wab", "\e[LR" }, "ab....../ ......./........" },
	{ "display off", { "\e[=1;2;1;2wab\e[?25h\e[Ld" }, ".  ...../......../........" },
	{ "cursor", { "\e[=2;2;1;3w\e[?25ha" }, "......../.a* ..../........" },
	{ "topmost cursor", { "\e[=1;1;1;2w\e[?25h", "\e[=2;1;1;2w\e[?25h", "\e[=3;1;1;2w" },
	  "  ....../* ....../  ......" },
	{ "hidden cursor", { "\e[=1;1;1;2w\e[?25h", "\e[=1;1;1;1wa" },
	  "a ....../......../........" },
	{ "base cursor", { "\e[=1;1;1;2w", "\e[2;1H\e[?25h" }, "  ....../*......./........" },
	{ "hidden base cursor", { "\e[=1;1;1;2w", "\e[H\e[?25h" }, "  ....../......../........" },
};

NAMED_ROWS(scripts);

static void show_from(struct kunit *test, struct rig *rig, unsigned int file, const char *text)
{
	rig->current_file = file;
	show(test, rig, text);
}

static void expect_glass(struct kunit *test, struct rig *rig, const char *expected)
{
	static const u8 starts[] = { 0x00, 0x40, 0x08 };
	char result[3 * 9], *out = result;
	unsigned int row, col;
	bool cursor;

	for (row = 0; row < 3; row++) {
		for (col = 0; col < 8; col++) {
			cursor = rig->chip[0].control & 3 &&
				 rig->chip[0].counter == starts[row] + col;
			*out++ = cursor ? '*' : rig_code(rig, row, col);
		}
		*out++ = row < 2 ? '/' : '\0';
	}
	KUNIT_EXPECT_STREQ(test, result, expected);
}

static void follows_the_script(struct kunit *test)
{
	const struct script *script = test->param_value;
	struct rig *rig = new_rig(test, 8, 3);
	unsigned int i;

	show(test, rig, DOTS);
	for (i = 0; i < ARRAY_SIZE(script->input) && script->input[i]; i++)
		show_from(test, rig, i, script->input[i]);
	expect_glass(test, rig, script->result);
}

static void a_marquee_is_its_own(struct kunit *test)
{
	struct rig *rig = new_rig(test, 8, 3);
	int step;

	show(test, rig, DOTS "\e[=2;3;1;4w\e[?4478habcdefg");
	for (step = 0; step < 4; step++)
		rig_step(rig);
	show_from(test, rig, 1, "\e[?7h");
	expect_glass(test, rig, "......../..cdef../........");
	show_from(test, rig, 0, "\e[?4478l");
	expect_glass(test, rig, "......../..abcd../........");
}

static void the_seventeenth_is_refused(struct kunit *test)
{
	struct rig *rig = new_rig(test, 8, 3);
	char text[16];
	int i;

	show(test, rig, DOTS);
	for (i = 0; i < 16; i++) {
		sprintf(text, "\e[=%d;%d;1;1w%x", 1 + i / 8, 1 + i % 8, i);
		show_from(test, rig, i, text);
	}
	rig->current_file = 16;
	KUNIT_EXPECT_EQ(test, rig_write(rig, "\e[=wno", 6), -ENOSPC);
	show_from(test, rig, 0, "\e[=3;1;1;1w0");
	expect_glass(test, rig, ".1234567/89abcdef/0.......");
	rig_close(rig);
	show_from(test, rig, 16, "\e[=3;6wyes");
	expect_glass(test, rig, ".1234567/89abcdef/.....yes");
}

static void the_greeting_outlasts_it(struct kunit *test)
{
	struct rig *rig = new_rig(test, 8, 3);
	const char *byte;

	show(test, rig, DOTS);
	rig->screen.greeting = true;
	for (byte = "\e[=1;1wpop\e[=0w"; *byte; byte++)
		rig_write(rig, byte, 1);
	show(test, rig, "");
	expect_glass(test, rig, "......../......../........");
	show(test, rig, "\e[3");
	expect_glass(test, rig, "        /        /        ");
}

static u8 top_row_at(const struct rig *rig, unsigned int row, unsigned int col)
{
	u8 code = rig_code(rig, row, col);

	return code < 16 ? rig->chip[0].cgram[code % 8 * 8] : code;
}

static void glyphs_of_one_number_differ(struct kunit *test)
{
	struct rig *rig = new_rig(test, 8, 3);

	show_from(test, rig, 0, "\e[LG111;\001");
	show_from(test, rig, 1, "\e[=2w\e[LG112;\001");
	show_from(test, rig, 2, "\e[=3w\001\e[LG113;\001");
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 0, 0), 0x11);
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 1, 0), 0x12);
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 2, 0), 0x13);
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 2, 1), ' ');

	/* An animation costs an address and the row that changed. */
	KUNIT_EXPECT_EQ(test, show(test, rig, "\e[LG114;"), 2);
}

static void the_newest_glyphs_win(struct kunit *test)
{
	struct rig *rig = new_rig(test, 8, 3);

	show_from(test, rig, 0, ALL_GLYPHS);
	show_from(test, rig, 1, "\e[=3;1;1w\e[LG111;\001");
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 2, 0), 0x11);
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 0, 6), 6);
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 0, 7), '?');

	show_from(test, rig, 2, "\e[=2;1;1w" ALL_GLYPHS);
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 1, 7), 7);
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 2, 0), '?');

	rig_close(rig);
	show_from(test, rig, 1, "\e[=0w");
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 0, 7), 7);
	KUNIT_EXPECT_EQ(test, rig->chip[0].reshapes, 0);
}

static void a_serial_in_use_is_passed_over(struct kunit *test)
{
	struct rig *rig = new_rig(test, 8, 3);

	show_from(test, rig, 0, "\e[=1w\e[LG111;\001");
	rig->screen.next_serial = rig->screen.top->serial;
	show_from(test, rig, 1, "\e[=2w\e[LG112;\001");
	KUNIT_EXPECT_EQ(test, top_row_at(rig, 0, 0), 0x11);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(follows_the_script, scripts_gen_params),
	KUNIT_CASE(a_marquee_is_its_own),
	KUNIT_CASE(the_seventeenth_is_refused),
	KUNIT_CASE(the_greeting_outlasts_it),
	KUNIT_CASE(glyphs_of_one_number_differ),
	KUNIT_CASE(the_newest_glyphs_win),
	KUNIT_CASE(a_serial_in_use_is_passed_over),
	{ }
};

SUITE(window, cases);
