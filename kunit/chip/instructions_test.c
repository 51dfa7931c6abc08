// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the encoding of instructions, their execution times and the initialisation sequence
 * against the datasheets' tables and flow charts.
 */

#include "suite.h"

static void encodes_every_instruction(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, LCDTERM_CLEAR, 0b00000001);
	KUNIT_EXPECT_EQ(test, LCDTERM_HOME, 0b00000010);

	/* 0000 01 I/D S */
	KUNIT_EXPECT_EQ(test, lcdterm_entry_mode(false, false), 0b00000100);
	KUNIT_EXPECT_EQ(test, lcdterm_entry_mode(false, true), 0b00000101);
	KUNIT_EXPECT_EQ(test, lcdterm_entry_mode(true, false), 0b00000110);
	KUNIT_EXPECT_EQ(test, lcdterm_entry_mode(true, true), 0b00000111);

	/* 0000 1 D C B */
	KUNIT_EXPECT_EQ(test, lcdterm_display_control(false, false, false), 0b00001000);
	KUNIT_EXPECT_EQ(test, lcdterm_display_control(false, false, true), 0b00001001);
	KUNIT_EXPECT_EQ(test, lcdterm_display_control(false, true, false), 0b00001010);
	KUNIT_EXPECT_EQ(test, lcdterm_display_control(true, false, false), 0b00001100);
	KUNIT_EXPECT_EQ(test, lcdterm_display_control(true, true, true), 0b00001111);

	/* 001 DL N F - - */
	KUNIT_EXPECT_EQ(test, lcdterm_function_set(false, false, false), 0b00100000);
	KUNIT_EXPECT_EQ(test, lcdterm_function_set(false, false, true), 0b00100100);
	KUNIT_EXPECT_EQ(test, lcdterm_function_set(false, true, false), 0b00101000);
	KUNIT_EXPECT_EQ(test, lcdterm_function_set(true, false, false), 0b00110000);
	KUNIT_EXPECT_EQ(test, lcdterm_function_set(true, true, true), 0b00111100);

	KUNIT_EXPECT_EQ(test, lcdterm_cgram_address(0), 0b01000000);
	KUNIT_EXPECT_EQ(test, lcdterm_cgram_address(63), 0b01111111);
	KUNIT_EXPECT_EQ(test, lcdterm_ddram_address(0), 0b10000000);
	KUNIT_EXPECT_EQ(test, lcdterm_ddram_address(0x67), 0b11100111);
	KUNIT_EXPECT_EQ(test, LCDTERM_STATUS_BUSY, 0b10000000);
}

static const struct timing {
	const char *name;
	const struct lcdterm_model *model;
	u32 hz;
	u8 flags, value;
	u32 least_ns, most_ns;
} timings[] = {
	{ "instruction at 270 kHz", &lcdterm_hd44780, 270000, 0, 0x0c, 39000, 43100 },
	{ "data at 270 kHz", &lcdterm_hd44780, 270000, LCDTERM_OP_DATA, 'A', 43000, 43100 },
	{ "address at 190 kHz", &lcdterm_hd44780, 190000, 0, 0x80, 55422, 61200 },
	{ "data at 190 kHz", &lcdterm_hd44780, 190000, LCDTERM_OP_DATA, 0x01, 61106, 61200 },
	{ "read", &lcdterm_hd44780, 270000, LCDTERM_OP_DATA | LCDTERM_OP_READ, 0, 43000, 43100 },
	{ "clear at 270 kHz", &lcdterm_hd44780, 270000, 0, 0x01, 1530000, 2000000 },
	{ "clear of a slow clone", &lcdterm_hd44780, 190000, 0, 0x01, 2400000, 3000000 },
	{ "home with its spare bit", &lcdterm_hd44780, 190000, 0, 0x03, 2180000, 3000000 },
	{ "clear at 10 kHz", &lcdterm_hd44780, 10000, 0, 0x01, 41300000, 60000000 },
	{ "clear of a WS0010", &lcdterm_ws0010, 350000, 0, 0x01, 6200000, 7000000 },
	{ "of a slow WS0010", &lcdterm_ws0010, 125000, 0, 0x01, 12400000, 13000000 },
};

NAMED_ROWS(timings);

static void allows_the_execution_time(struct kunit *test)
{
	const struct timing *row = test->param_value;
	struct lcdterm_controller ctl = { .model = row->model, .chips = 1 };
	struct lcdterm_op op;

	lcdterm_controller_set_hz(&ctl, row->hz);
	op = lcdterm_encode(&ctl, 1, row->flags, row->value);
	KUNIT_EXPECT_EQ(test, op.value, row->value);
	KUNIT_EXPECT_GE(test, op.busy_ns, row->least_ns);
	KUNIT_EXPECT_LE(test, op.busy_ns, row->most_ns);
}

static const struct startup {
	const char *name;
	const struct lcdterm_model *model;
	bool eight_bit;
	const char *strobes;
} startups[] = {
	{ "four lines", &lcdterm_hd44780, false, "3 3 3 2 28 06 08 01 02 " },
	{ "eight lines", &lcdterm_hd44780, true, "3 3 3 38 06 08 01 02 " },
	{ "WS0010", &lcdterm_ws0010, false, "0 0 0 0 0 2 28 17 06 08 28 01 02 " },
};

NAMED_ROWS(startups);

static void starts_by_instruction(struct kunit *test)
{
	const struct startup *row = test->param_value;
	struct lcdterm_controller ctl = { row->model, 0, 2, row->eight_bit };
	struct lcdterm_op ops[LCDTERM_SEQUENCE_MAX];
	unsigned int i, count, len = 0;
	char text[64];

	lcdterm_controller_set_hz(&ctl, 350000);
	count = lcdterm_encode_startup(&ctl, row->eight_bit ? 0x38 : 0x28, true, ops);
	for (i = 0; i < count; i++) {
		KUNIT_EXPECT_EQ(test, ops[i].chips, 3);
		if (ops[i].flags & LCDTERM_OP_SINGLE)
			len += sprintf(text + len, "%x ", ops[i].value >> 4);
		else
			len += sprintf(text + len, "%02x ", ops[i].value);
	}
	KUNIT_EXPECT_STREQ(test, text, row->strobes);
	if (row->model == &lcdterm_hd44780) {
		KUNIT_EXPECT_GE(test, ops[0].busy_ns, 5000000);
		KUNIT_EXPECT_GE(test, ops[1].busy_ns, 160000);
		KUNIT_EXPECT_GE(test, ops[2].busy_ns, 160000);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(encodes_every_instruction),
	KUNIT_CASE_PARAM(allows_the_execution_time, timings_gen_params),
	KUNIT_CASE_PARAM(starts_by_instruction, startups_gen_params),
	{ }
};

SUITE(instructions, cases);
