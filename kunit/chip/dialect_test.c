// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that HD44780 transfers are translated correctly for the related controllers, such as the
 * KS0073. The expected addresses come from their datasheets.
 */

#include "chip/dialect.h"
#include "suite.h"

/* Each transfer is a byte in hex. One with a + is data, and the others are instructions. */
static const struct translation {
	const char *name;
	const struct lcdterm_model *model;
	u32 cols, rows;
	const char *from, *to;
} translations[] = {
	{ "an HD44780", &lcdterm_hd44780, 20, 4, "3c 93 +0e +41 ", "3c 93 +0e +41 " },
	{ "rows of 20", &lcdterm_ks0073, 20, 4, "80 c0 94 d4 e7 ", "80 a0 c0 e0 f3 " },
	{ "rows of 16", &lcdterm_us2066, 16, 4, "8f cf 90 d0 ", "8f af c0 e0 " },
	{ "two rows", &lcdterm_ks0073, 20, 2, "93 +41 +42 c0 ", "93 +41 +42 c0 " },
	{ "from row 1 to 3", &lcdterm_ks0073, 20, 4, "93 +41 +42 ", "93 +41 c0 +42 " },
	{ "from row 3 to 2", &lcdterm_ks0073, 20, 4, "a7 +41 +42 ", "d3 +41 a0 +42 " },
	{ "from row 4 to 1", &lcdterm_us2066, 20, 4, "e7 +41 ", "f3 +41 80 " },
	{ "an address follows", &lcdterm_us2066, 20, 4, "93 +41 c1 ", "93 +41 a1 " },
	{ "glyph rows", &lcdterm_us2066, 20, 4, "93 53 +0e +0e ", "93 53 +0e +0e " },
	{ "copies of glyphs", &lcdterm_st7032, 16, 2, "80 +08 +0f +10 ", "80 +00 +07 +10 " },
	{ "the font bit", &lcdterm_ks0073, 16, 1, "34 ", "30 " },
	{ "one line of four", &lcdterm_us2066, 20, 4, "30 ", "38 " },
	{ "three lines", &lcdterm_us2066, 20, 3, "38 ", "30 " },
};

NAMED_ROWS(translations);

static void translates(struct kunit *test)
{
	const struct translation *row = test->param_value;
	struct lcdterm_geometry geometry = { row->cols, row->rows, 1 };
	struct lcdterm_controller ctl = { row->model, 0, 1, true };
	struct lcdterm_dialect dialect = { };
	unsigned int i, count = 0, len = 0;
	struct lcdterm_layout layout;
	struct lcdterm_op ops[16];
	const char *at;
	char text[64];
	u8 value;

	KUNIT_ASSERT_NULL(test, lcdterm_layout_init(&layout, &geometry));
	lcdterm_controller_fit(&ctl, &layout);
	for (at = row->from; *at; at = strchr(at, ' ') + 1) {
		KUNIT_ASSERT_TRUE(test, sscanf(at + (*at == '+'), "%2hhx", &value) == 1);
		ops[count++] = lcdterm_encode(&ctl, 1, *at == '+' ? LCDTERM_OP_DATA : 0, value);
	}

	count = lcdterm_translate(&dialect, &ctl, ops, count);
	for (i = 0; i < count; i++)
		len += sprintf(text + len, "%s%02x ", ops[i].flags & LCDTERM_OP_DATA ? "+" : "",
			       ops[i].value);
	KUNIT_EXPECT_STREQ(test, text, row->to);
}

static void every_sequence_fits(struct kunit *test)
{
	static const struct lcdterm_model * const models[] = {
		&lcdterm_ws0010, &lcdterm_ks0073, &lcdterm_st7032, &lcdterm_us2066
	};
	struct lcdterm_op ops[2 * LCDTERM_SEQUENCE_MAX];
	struct lcdterm_controller ctl = { .chips = 1 };
	unsigned int i, most;

	for (i = 0; i < 2 * ARRAY_SIZE(models); i++) {
		ctl.model = models[i / 2];
		ctl.eight_bit = i % 2;
		most = lcdterm_encode_startup(&ctl, 0x28, true, ops);
		most = max(most, lcdterm_encode_wake(&ctl, 0x28, ops));
		most = max(most, lcdterm_encode_resync(&ctl, 0x28, ops));
		KUNIT_EXPECT_LE(test, most, LCDTERM_SEQUENCE_MAX);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(translates, translations_gen_params),
	KUNIT_CASE(every_sequence_fits),
	{ }
};

SUITE(dialect, cases);
