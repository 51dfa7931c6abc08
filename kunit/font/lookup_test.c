// SPDX-License-Identifier: GPL-2.0
/* Tests that the driver's ROM tables agree with the datasheets' charts, in both directions. */

#include "font/lookup.h"
#include "rig/charts.h"
#include "suite.h"

static const struct rom {
	const char *name;
	enum lcdterm_rom rom;
} roms[] = {
	{ "A00", LCDTERM_A00 },
	{ "A02", LCDTERM_A02 },
	{ "western", LCDTERM_WESTERN },
	{ "Cyrillic", LCDTERM_CYRILLIC },
	{ "F05", LCDTERM_F05 },
	{ "ST7032", LCDTERM_ST7032 },
	{ "ASCII", LCDTERM_ASCII },
};

NAMED_ROWS(roms);

static void agrees_with_the_chart(struct kunit *test)
{
	enum lcdterm_rom rom = ((const struct rom *)test->param_value)->rom;
	unsigned int code;

	for (code = 16; code < 256; code++) {
		u32 ch = rig_chart_character(rom, code);

		KUNIT_EXPECT_EQ_MSG(test, lcdterm_rom_character(rom, code), ch, "%02x", code);
		if (ch)
			KUNIT_EXPECT_EQ(test, lcdterm_font_look(rom, ch, true).code, code);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(agrees_with_the_chart, roms_gen_params),
	{ }
};

SUITE(lookup, cases);
