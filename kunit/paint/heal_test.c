// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that a heal repairs modelled controllers from any state, and that it does not disturb a
 * healthy panel.
 */

#include "suite.h"

static struct rig *busy_rig(struct kunit *test, u32 cols)
{
	struct rig *rig = new_rig(test, cols, 4);

	show(test, rig, "\e[LG2000a1f1f1f0e0400;\002 café\nłódź\n\n\002 end\e[?25h");
	return rig;
}

static void restores_cells_and_glyphs(struct kunit *test)
{
	unsigned int seed;

	/* The seeds cover every state of the bus, and every nibble that may be left over. */
	for (seed = 0; seed < 256; seed++) {
		struct rig *rig = busy_rig(test, seed < 128 ? 20 : 40);

		rig_scramble(rig, seed);
		KUNIT_EXPECT_NOT_NULL(test, rig_flaw(rig));
		rig_heal(rig, seed & 1);
		KUNIT_EXPECT_STREQ_MSG(test, rig_flaw(rig) ?: "", "", "seed %u", seed);
		/* The heal must also have forgotten the glyphs that were out of view. */
		show(test, rig, "\fЖ\\~ůň");
	}
}

static void a_healthy_panel_keeps_its_line_mode(struct kunit *test)
{
	unsigned int rows;

	for (rows = 1; rows <= 2; rows++) {
		struct rig *rig = new_rig(test, 16, rows);

		rig->chip[0].blinks = 0;
		rig_heal(rig, false);
		KUNIT_EXPECT_EQ(test, rig->chip[0].blinks, 0);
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

/*
 * A read straight after a write gives the wrong byte. Corrupt each cell in turn, so that one
 * repair ends exactly at the address where the next slice goes on reading.
 */
static void a_repair_spoils_no_read(struct kunit *test)
{
	struct rig *rig = busy_rig(test, 20);
	unsigned int cell;

	/* Hide the cursor, since restoring it would set the address and mask the fault. */
	show(test, rig, "\e[?25l");
	for (cell = 0; cell < 80; cell++) {
		rig->chip[0].ddram[cell / 40 * 0x40 + cell % 40] ^= 0x40;
		KUNIT_EXPECT_EQ(test, rig_heal(rig, true), 1);
	}
}

static void a_glyph_has_five_dots_to_a_row(struct kunit *test)
{
	struct rig *rig = busy_rig(test, 20);

	rig->chip[0].cgram[2 * 8 + 3] ^= 0xe0;
	KUNIT_EXPECT_EQ(test, rig_heal(rig, true), 0);
}

static void a_cursor_shows_for_most_of_a_heal(struct kunit *test)
{
	struct rig *rig = busy_rig(test, 20);
	struct lcdterm_op ops[64];
	struct lcdterm_slice slice = { ops, ARRAY_SIZE(ops) };
	struct lcdterm_healer healer = { };
	s64 hidden = 0, now = 0;
	unsigned int count;

	do {
		count = lcdterm_heal_slice(&healer, &rig->painter, &rig->snap, &slice, now);
		while (count--)
			hidden += ops[count].busy_ns;
		now = healer.resume_at;
	} while (healer.step);
	KUNIT_EXPECT_LT(test, 2 * hidden, now);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(restores_cells_and_glyphs),
	KUNIT_CASE(a_healthy_panel_keeps_its_line_mode),
	KUNIT_CASE(reading_finds_only_what_is_wrong),
	KUNIT_CASE(a_repair_spoils_no_read),
	KUNIT_CASE(a_glyph_has_five_dots_to_a_row),
	KUNIT_CASE(a_cursor_shows_for_most_of_a_heal),
	{ }
};

SUITE(heal, cases);
