/* SPDX-License-Identifier: GPL-2.0 */
/* An incremental UTF-8 decoder that accepts any bytes, and an encoder. */
#ifndef LCDTERM_UTF8_DECODER_H
#define LCDTERM_UTF8_DECODER_H

#include <linux/types.h>

/* The longest UTF-8 sequence, and also the most characters that one byte can yield. */
#define LCDTERM_UTF8_MAX	4

/**
 * struct lcdterm_decoder - turns a stream of bytes into characters; starts as all zero
 * @held: the bytes of an unfinished sequence, or half of a possible UTF-16 byte-order mark
 * @nr_held: how many
 * @started: at least one byte has been decoded
 */
struct lcdterm_decoder {
	u8 held[LCDTERM_UTF8_MAX];
	u8 nr_held;
	bool started;
};

bool lcdterm_decoder_sees_utf16(const struct lcdterm_decoder *decoder, const u8 *bytes, size_t len);
unsigned int lcdterm_decode(struct lcdterm_decoder *decoder, u8 byte, u32 *out);
unsigned int lcdterm_decoder_flush(struct lcdterm_decoder *decoder, u32 *out);
unsigned int lcdterm_encode_utf8(u32 ch, char *out);

#endif
