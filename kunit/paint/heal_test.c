// SPDX-License-Identifier: GPL-2.0
/* Healing, on the model of the controllers. */

#include "suite.h"

#define MS	1000000LL

static struct rig *busy_rig(struct kunit *test, u32 cols)
{
	struct rig *rig = new_rig(test, cols, 4);

	show(test, rig, "\e[LG2000a1f1f1f0e0400;\002 café\nłódź\n\n\002 end\e[?25h");
	return rig;
}

static void restores_cells_and_glyphs(struct kunit *test)
{
	unsigned int variant;

	for (variant = 0; variant < 4; variant++) {
		struct rig *rig = busy_rig(test, variant & 1 ? 20 : 40);

		rig_scramble(rig, variant);
		KUNIT_EXPECT_NOT_NULL(test, rig_flaw(rig));
		rig_heal(rig, variant & 2);
		KUNIT_EXPECT_STREQ(test, rig_flaw(rig) ?: "", "");
		/* A glyph that was out of view is not trusted either. */
		show(test, rig, "\fЖ\\~ůň");
	}
}

static void reading_finds_only_what_is_wrong(struct kunit *test)
{
	struct rig *rig = busy_rig(test, 20);

	KUNIT_EXPECT_EQ(test, rig_heal(rig, true), 0);
	rig->chip[0].ddram[0x41] ^= 0x10;
	rig->chip[0].cgram[2 * 8 + 3] ^= 0x01;
	KUNIT_EXPECT_EQ(test, rig_heal(rig, true), 2);
}

static void ends_within_an_interval_of_the_last_start(struct kunit *test)
{
	struct lcdterm_healer healer = { .began = 1000 * MS };
	s64 takes;

	for (takes = MS; takes <= 1000 * MS; takes *= 10) {
		healer.ended = healer.began + takes;
		KUNIT_EXPECT_LE(test, lcdterm_heal_due(&healer, 5000) + takes, 6000 * MS);
		KUNIT_EXPECT_GT(test, lcdterm_heal_due(&healer, 1), healer.ended);
	}
	KUNIT_EXPECT_EQ(test, lcdterm_heal_due(&healer, 0), S64_MAX);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(restores_cells_and_glyphs),
	KUNIT_CASE(reading_finds_only_what_is_wrong),
	KUNIT_CASE(ends_within_an_interval_of_the_last_start),
	{ }
};

SUITE(heal, cases);
