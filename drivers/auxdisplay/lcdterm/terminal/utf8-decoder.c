// SPDX-License-Identifier: GPL-2.0
/*
 * Decodes UTF-8 a byte at a time. Any byte that is not part of a valid sequence is read as
 * Windows-1252, so decoding never fails.
 *
 * The kernel's own decoder does not serve here: it needs CONFIG_NLS, and it cannot tell a bad
 * sequence from an unfinished one.
 */

#include "terminal/utf8-decoder.h"

#define BOM_HIGH	0xfe
#define BOM_LOW		0xff

/*
 * Windows-1252 differs from Latin-1 only from 0x80 to 0x9f. The five codes that it leaves
 * undefined remain control characters.
 */
static const u16 windows_1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 single_byte(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/*
 * Whether @byte can continue the held sequence. The limits on the second byte rule out overlong
 * forms, surrogates and everything past U+10FFFF.
 */
static bool continues(const struct lcdterm_decoder *decoder, u8 byte)
{
	u8 lead = decoder->nr_held == 1 ? decoder->held[0] : 0;
	u8 least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return lead < BOM_HIGH && byte >= least && byte <= most;
}

/* Whether the stream, continued by @bytes, opens with a UTF-16 byte-order mark. */
bool lcdterm_decoder_sees_utf16(const struct lcdterm_decoder *decoder, const u8 *bytes, size_t len)
{
	u8 first, second;

	if (!decoder->started && len >= 2) {
		first = bytes[0];
		second = bytes[1];
	} else if (decoder->nr_held && len) {
		first = decoder->held[0];
		second = bytes[0];
	} else {
		return false;
	}
	return (first == BOM_HIGH && second == BOM_LOW) || (first == BOM_LOW && second == BOM_HIGH);
}

/* Decode the held bytes as Windows-1252. Returns the number of characters put in @out. */
unsigned int lcdterm_decoder_flush(struct lcdterm_decoder *decoder, u32 *out)
{
	unsigned int i, count = decoder->nr_held;

	for (i = 0; i < count; i++)
		out[i] = single_byte(decoder->held[i]);
	decoder->nr_held = 0;
	return count;
}

static u32 take_character(struct lcdterm_decoder *decoder)
{
	u32 ch = decoder->held[0] & (0x7f >> decoder->nr_held);
	unsigned int i;

	for (i = 1; i < decoder->nr_held; i++)
		ch = ch << 6 | (decoder->held[i] & 0x3f);
	decoder->nr_held = 0;
	return ch;
}

/*
 * Decode one more byte. Returns the number of characters put in @out, which must have room for
 * LCDTERM_UTF8_MAX. There are several if the byte proves the held sequence invalid.
 */
unsigned int lcdterm_decode(struct lcdterm_decoder *decoder, u8 byte, u32 *out)
{
	bool may_be_bom = !decoder->started && byte >= BOM_HIGH;
	unsigned int count;

	decoder->started = true;
	if (byte < 0x80 && !decoder->nr_held) {
		*out = byte;
		return 1;
	}
	if (decoder->nr_held && continues(decoder, byte)) {
		decoder->held[decoder->nr_held++] = byte;
		if (decoder->nr_held < sequence_length(decoder->held[0]))
			return 0;
		*out = take_character(decoder);
		return 1;
	}

	count = lcdterm_decoder_flush(decoder, out);
	if (sequence_length(byte) > 1 || may_be_bom)
		decoder->held[decoder->nr_held++] = byte;
	else
		out[count++] = single_byte(byte);
	return count;
}

/* Encode @ch into @out, which must have room for LCDTERM_UTF8_MAX bytes. Returns the length. */
unsigned int lcdterm_encode_utf8(u32 ch, char *out)
{
	unsigned int i, len = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	for (i = len - 1; i; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = len == 1 ? ch : (0xf00 >> len) | ch;
	return len;
}
