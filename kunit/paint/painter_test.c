// SPDX-License-Identifier: GPL-2.0
/* Tests that the painter sends only what differs, by counting the transfers of each frame. */

#include "suite.h"

static void sends_nothing_for_the_same_frame(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, "\fRPM 1000\nok");
	KUNIT_EXPECT_EQ(test, show(test, rig, "\fRPM 1000\nok"), 0);
}

static void one_digit_is_an_address_and_a_byte(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, "\fRPM 1000\nok");
	KUNIT_EXPECT_EQ(test, show(test, rig, "\fRPM 1001\nok"), 2);
}

/* Rows 1, 3, 2 and 4 follow each other in DDRAM, and the counter wraps round. */
static void a_full_frame_needs_no_address(struct kunit *test)
{
	struct rig *rig = new_rig(test, 20, 4);
	char snap[82] = "\f";

	memset(snap + 1, 'a', 80);
	show(test, rig, "\e[2;7Hx");
	KUNIT_EXPECT_EQ(test, show(test, rig, snap), 80);
}

static void loads_only_the_glyph_rows_that_differ(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	KUNIT_EXPECT_EQ(test, show(test, rig, "\e[LG1000a1f1f1f0e0400;"), 0);
	KUNIT_EXPECT_EQ(test, show(test, rig, "\x01"), 1 + 8 + 2);
	KUNIT_EXPECT_EQ(test, show(test, rig, "\e[LG1000a1f111f0e0400;"), 2);
	KUNIT_EXPECT_EQ(test, rig->chip[0].cgram[8 + 3], 0x11);
}

static void two_controllers_take_turns(struct kunit *test)
{
	struct rig *rig = new_rig(test, 40, 4);

	rig_write(rig, "abc\n\nxyz", 8);
	rig_paint(rig, 4);
	KUNIT_EXPECT_EQ(test, rig_code(rig, 0, 0), 'a');
	KUNIT_EXPECT_EQ(test, rig_code(rig, 2, 0), 'x');
	show(test, rig, "\e[?25h");
	show(test, rig, "\e[H");
}

static void blanks_wait_during_a_redraw(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2);

	show(test, rig, "one\ntwo");
	rig->redrawing = true;
	rig_write(rig, "\fon\n", 4);
	rig_paint(rig, UINT_MAX);
	KUNIT_EXPECT_EQ(test, rig_code(rig, 0, 2), ' ');
	KUNIT_EXPECT_EQ(test, rig_code(rig, 1, 0), 't');
	KUNIT_EXPECT_TRUE(test, rig->painter.lagging);

	rig->redrawing = false;
	show(test, rig, "");
	KUNIT_EXPECT_EQ(test, rig_code(rig, 1, 0), ' ');
}

static struct kunit_case cases[] = {
	KUNIT_CASE(sends_nothing_for_the_same_frame),
	KUNIT_CASE(one_digit_is_an_address_and_a_byte),
	KUNIT_CASE(a_full_frame_needs_no_address),
	KUNIT_CASE(loads_only_the_glyph_rows_that_differ),
	KUNIT_CASE(two_controllers_take_turns),
	KUNIT_CASE(blanks_wait_during_a_redraw),
	{ }
};

SUITE(painter, cases);
