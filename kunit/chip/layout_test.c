// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the mapping between cells and DDRAM addresses against the datasheets' tables, and that
 * an impossible geometry is refused with the name of the property at fault.
 */

#include "chip/panels.h"
#include "suite.h"

#define CHIP2	0x100

static const struct map {
	const char *name;
	struct lcdterm_geometry geometry;
	/* The address of the first cell of each half row. */
	u16 half[2 * LCDTERM_MAX_ROWS];
} maps[] = {
	{ "newhaven,nhd-0116gz", { 16, 1, 1, 0, true }, { 0x00, 0x40 } },
	{ "newhaven,nhd-0208bz", { 8, 2, 1 }, { 0x00, 0x04, 0x40, 0x44 } },
	{ "newhaven,nhd-0216sz", { 16, 2, 1 }, { 0x00, 0x08, 0x40, 0x48 } },
	{ "newhaven,nhd-0416bz", { 16, 4, 1 }, { 0x00, 0x08, 0x40, 0x48, 0x10, 0x18, 0x50, 0x58 } },
	{ "newhaven,nhd-0420dz", { 20, 4, 1 }, { 0x00, 0x0a, 0x40, 0x4a, 0x14, 0x1e, 0x54, 0x5e } },
	{ "16x1", { 16, 1, 1 }, { 0x00, 0x08 } },
	{ "80x1", { 80, 1, 1 }, { 0x00, 0x28 } },
	{ "40x2", { 40, 2, 1 }, { 0x00, 0x14, 0x40, 0x54 } },
	{ "12x3", { 12, 3, 1 }, { 0x00, 0x06, 0x40, 0x46, 0x0c, 0x12 } },
	{ "16x4 cut from 20x4", { 16, 4, 1, 20 },
	  { 0x00, 0x08, 0x40, 0x48, 0x14, 0x1c, 0x54, 0x5c } },
	{ "40x4", { 40, 4, 2 },
	  { 0x00, 0x14, 0x40, 0x54, CHIP2 | 0x00, CHIP2 | 0x14, CHIP2 | 0x40, CHIP2 | 0x54 } },
};

NAMED_ROWS(maps);

static void maps_every_cell_both_ways(struct kunit *test)
{
	const struct map *map = test->param_value;
	unsigned int half = map->geometry.cols / 2, row, col, r, c, found = 0;
	struct lcdterm_layout layout;
	u8 chip, addr;

	KUNIT_ASSERT_NULL(test, lcdterm_layout_init(&layout, &map->geometry));
	for (row = 0; row < layout.rows; row++) {
		for (col = 0; col < layout.cols; col++) {
			addr = lcdterm_layout_address(&layout, row, col, &chip);
			KUNIT_EXPECT_EQ(test, chip * CHIP2 + addr,
					map->half[2 * row + col / half] + col % half);
			KUNIT_ASSERT_TRUE(test, lcdterm_layout_cell(&layout, chip, addr, &r, &c));
			KUNIT_EXPECT_EQ(test, r * 100 + c, row * 100 + col);
		}
	}

	for (chip = 0; chip < LCDTERM_MAX_CHIPS; chip++)
		for (addr = 0; addr < 0x80; addr++)
			found += lcdterm_layout_cell(&layout, chip, addr, &r, &c);
	KUNIT_EXPECT_EQ(test, found, map->geometry.cols * map->geometry.rows);
}

static void panels_imply_their_size(struct kunit *test)
{
	const struct lcdterm_panel *panel;
	const struct map *map;

	for (map = maps; strchr(map->name, ','); map++) {
		panel = lcdterm_panel_find(map->name);
		KUNIT_ASSERT_NOT_NULL(test, panel);
		KUNIT_EXPECT_EQ(test, panel->geometry.cols, map->geometry.cols);
		KUNIT_EXPECT_EQ(test, panel->geometry.rows, map->geometry.rows);
		KUNIT_EXPECT_EQ(test, panel->geometry.split, map->geometry.split);
	}
	KUNIT_EXPECT_EQ(test, map - maps, 5);
}

static const struct refusal {
	const char *name;
	struct lcdterm_geometry geometry;
	const char *property;
} refusals[] = {
	{ "no columns", { 0, 2, 1 }, "display-width-chars" },
	{ "no rows", { 16, 0, 1 }, "display-height-chars" },
	{ "five rows", { 16, 5, 1 }, "display-height-chars" },
	{ "81x1", { 81, 1, 1 }, "display-width-chars" },
	{ "41x2", { 41, 2, 1 }, "display-width-chars" },
	{ "40x4 on one controller", { 40, 4, 1 }, "display-width-chars" },
	{ "two controllers, two rows", { 40, 2, 2 }, "enable-gpios" },
	{ "split, two rows", { 16, 2, 1, 0, true }, "split-row" },
	{ "split, odd width", { 15, 1, 1, 0, true }, "split-row" },
	{ "rows overlap", { 20, 4, 1, 16 }, "internal-buffer-width" },
	{ "rows leave the line", { 20, 4, 1, 32 }, "internal-buffer-width" },
};

NAMED_ROWS(refusals);

static void names_the_impossible_property(struct kunit *test)
{
	const struct refusal *row = test->param_value;
	struct lcdterm_layout layout;
	const char *flaw = lcdterm_layout_init(&layout, &row->geometry);

	KUNIT_ASSERT_NOT_NULL(test, flaw);
	KUNIT_EXPECT_TRUE_MSG(test, str_has_prefix(flaw, row->property), "%s", flaw);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(maps_every_cell_both_ways, maps_gen_params),
	KUNIT_CASE(panels_imply_their_size),
	KUNIT_CASE_PARAM(names_the_impossible_property, refusals_gen_params),
	{ }
};

SUITE(layout, cases);
