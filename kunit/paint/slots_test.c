// SPDX-License-Identifier: GPL-2.0
/* Tests which characters get a CGRAM slot, and that a glyph keeps its slot between frames. */

#include "suite.h"

#define EIGHT	"àáâãèéêë"

static bool has_glyph(const struct rig *rig, unsigned int row, unsigned int col)
{
	return rig_code(rig, row, col) < 16;
}

static void the_greater_gain_wins(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, EIGHT "\nЖ\\");
	KUNIT_EXPECT_TRUE(test, has_glyph(rig, 1, 0) && has_glyph(rig, 1, 1));
}

static void the_commoner_wins_a_tie(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, EIGHT "\nłł");
	KUNIT_EXPECT_TRUE(test, has_glyph(rig, 1, 0));
}

static void a_glyph_in_view_keeps_its_slot(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, EIGHT "\n");
	KUNIT_EXPECT_EQ(test, show(test, rig, "łł"), 3);
	KUNIT_EXPECT_EQ(test, rig_code(rig, 1, 0), 'l');
}

static void a_greater_loss_takes_a_slot_that_is_in_view(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, EIGHT "\n");
	show(test, rig, "Ж");
	KUNIT_EXPECT_TRUE(test, has_glyph(rig, 1, 0));
	KUNIT_EXPECT_EQ(test, rig->chip[0].reshapes, 0);
}

static unsigned int count_glyphs(const struct rig *rig, unsigned int row)
{
	unsigned int col, count = 0;

	for (col = 0; col < rig->panel.cols; col++)
		count += has_glyph(rig, row, col);
	return count;
}

static void each_controller_has_eight_slots(struct kunit *test)
{
	struct rig *rig = new_rig(test, 40, 4);

	show(test, rig, EIGHT "\n\nìíîïòóôõ");
	KUNIT_EXPECT_EQ(test, count_glyphs(rig, 0) + count_glyphs(rig, 2), 16);
}

static void a_user_glyph_takes_a_slot_only_where_it_shows(struct kunit *test)
{
	struct rig *rig = new_rig(test, 40, 4);

	show(test, rig, "\e[LG3000a1f1f1f0e0400;\003\n\n" EIGHT);
	KUNIT_EXPECT_EQ(test, count_glyphs(rig, 2), 8);
}

static void windows_can_show_sixteen_user_glyphs(struct kunit *test)
{
	struct rig *rig = new_rig(test, 40, 4);
	char text[48];
	int i;

	for (i = 0; i < 16; i++) {
		rig->current_file = i;
		sprintf(text, "\e[=%d;%d;1;1w\e[LG1%02x;\001", 1 + i / 8 * 2, 1 + i % 8, i + 1);
		show(test, rig, text);
	}
	KUNIT_EXPECT_EQ(test, count_glyphs(rig, 0) + count_glyphs(rig, 2), 16);
}

static void a_freed_slot_upgrades_a_fallback(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, EIGHT "\n");
	show(test, rig, "ł");
	show(test, rig, "\e[Hx");
	KUNIT_EXPECT_TRUE(test, has_glyph(rig, 1, 0));
	KUNIT_EXPECT_EQ(test, rig->chip[0].reshapes, 0);
}

static void a_user_glyph_comes_first(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, "\e[LG3000a1f1f1f0e0400;" EIGHT "\n");
	show(test, rig, "\003");
	KUNIT_EXPECT_TRUE(test, has_glyph(rig, 1, 0));
	KUNIT_EXPECT_EQ(test, rig->chip[0].reshapes, 0);
}

static void twins_share_a_slot_or_take_none(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, "ГΓ“АΟ–");
	KUNIT_EXPECT_EQ(test, hweight8(rig->snap.slots_used[0]), 1);
}

static void a_glyph_out_of_view_stays_cached(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, "é");
	show(test, rig, "\rł");
	KUNIT_EXPECT_EQ(test, show(test, rig, "\ré"), 2);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(the_greater_gain_wins),
	KUNIT_CASE(the_commoner_wins_a_tie),
	KUNIT_CASE(a_glyph_in_view_keeps_its_slot),
	KUNIT_CASE(a_greater_loss_takes_a_slot_that_is_in_view),
	KUNIT_CASE(each_controller_has_eight_slots),
	KUNIT_CASE(a_user_glyph_takes_a_slot_only_where_it_shows),
	KUNIT_CASE(windows_can_show_sixteen_user_glyphs),
	KUNIT_CASE(a_freed_slot_upgrades_a_fallback),
	KUNIT_CASE(a_user_glyph_comes_first),
	KUNIT_CASE(twins_share_a_slot_or_take_none),
	KUNIT_CASE(a_glyph_out_of_view_stays_cached),
	{ }
};

SUITE(slots, cases);
