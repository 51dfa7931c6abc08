// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the UTF-8 decoder at the limits of the Unicode standard's table of well-formed
 * sequences, its fallback to Windows-1252, and the encoder.
 */

#include "suite.h"

static const struct text {
	const char *name;
	const char *bytes;
	u32 characters[5];
} texts[] = {
	{ "two bytes", "\xc2\x80\xdf\xbf", { 0x80, 0x7ff } },
	{ "three bytes", "\xe0\xa0\x80\xed\x9f\xbf\xef\xbf\xbf", { 0x800, 0xd7ff, 0xffff } },
	{ "four bytes", "\xf0\x90\x80\x80\xf4\x8f\xbf\xbf", { 0x10000, 0x10ffff } },
	{ "Windows-1252", "\x80\xe9t\x93", { 0x20ac, 0xe9, 't', 0x201c } },
	{ "a lead before a lead", "\xe9\xc3\xa9", { 0xe9, 0xe9 } },
	{ "cut short", "\xf0\x9f\x98x", { 0xf0, 0x178, 0x2dc, 'x' } },
	{ "cut short by the end", "\xe2\x82", { 0xe2, 0x201a } },
	{ "long forms", "\xc0\xaf\xe0\x9f", { 0xc0, 0xaf, 0xe0, 0x178 } },
	{ "a surrogate", "\xed\xa0\xb0", { 0xed, 0xa0, 0xb0 } },
	{ "past the last plane", "\xf4\xa0\xb0\xb0", { 0xf4, 0xa0, 0xb0, 0xb0 } },
	{ "half a byte-order mark", "\xff\xb0", { 0xff, 0xb0 } },
};

NAMED_ROWS(texts);

static void decodes(struct kunit *test)
{
	const struct text *row = test->param_value;
	struct lcdterm_decoder decoder = { };
	u32 out[5 + LCDTERM_UTF8_MAX] = { };
	unsigned int i, count = 0;

	for (i = 0; row->bytes[i]; i++)
		count += lcdterm_decode(&decoder, row->bytes[i], out + count);
	lcdterm_decoder_flush(&decoder, out + count);
	for (i = 0; i < ARRAY_SIZE(row->characters); i++)
		KUNIT_EXPECT_EQ(test, out[i], row->characters[i]);
}

static void encodes(struct kunit *test)
{
	char out[16] = "", *end = out;

	end += lcdterm_encode_utf8('a', end);
	end += lcdterm_encode_utf8(0xe9, end);
	end += lcdterm_encode_utf8(0x20ac, end);
	end += lcdterm_encode_utf8(0x1f600, end);
	KUNIT_EXPECT_STREQ(test, out, "aé€😀");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(decodes, texts_gen_params),
	KUNIT_CASE(encodes),
	{ }
};

SUITE(utf8_decoder, cases);
