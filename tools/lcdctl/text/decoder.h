/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a stream of bytes into characters, through iconv. */
#ifndef LCDCTL_DECODER_H
#define LCDCTL_DECODER_H

#include <iconv.h>

#include "common/common.h"

/* More characters than any encoding makes of one sequence of bytes. */
#define DECODER_READY_MAX	16

/* The members are private to decoder.c. */
struct decoder {
	FILE *source;
	/* What messages call the source. */
	const char *name;
	iconv_t iconv;
	/* The size of a code unit, which is how many bytes are skipped at an error. */
	size_t unit;
	/* An invalid byte is read as Windows-1252, and not as the replacement character. */
	bool lenient;
	/* Bytes that have been read but not yet converted. */
	char held[MB_LEN_MAX];
	size_t held_len;
	/* Characters that have been converted but not yet returned, in little-endian order. */
	u32 ready[DECODER_READY_MAX];
	unsigned int ready_len, ready_at;
};

struct decoder decoder_open(FILE *source, const char *name, const char *encoding);
struct decoder decoder_open_by_signature(FILE *source, const char *name);
bool decoder_next(struct decoder *decoder, u32 *ch);
void decoder_close(struct decoder *decoder);

size_t decode_utf8(const u8 *bytes, size_t len, u32 *ch);
void decode_each_byte(const char *encoding, u32 character[UCHAR_MAX + 1]);

#endif
