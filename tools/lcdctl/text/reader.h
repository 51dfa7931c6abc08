/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_READER_H
#define LCDCTL_READER_H

#include "common/common.h"
#include "terminal/utf8-decoder.h"

/*
 * Characters, with LF for every kind of line end and with no colour codes. With no encoding
 * named, they come from UTF-8, Windows-1252, UTF-16 or UTF-32.
 */
struct reader {
	FILE *file;
	const char *name;
	/* The first bytes, which told the encoding. */
	u8 head[4];
	unsigned int head_len, head_at;
	/* Bytes to a code unit. */
	unsigned int unit;
	bool big_endian;
	struct lcdterm_decoder decoder;
	u32 ready[LCDTERM_UTF8_MAX];
	unsigned int ready_len, ready_at;
	bool after_cr;
	/* What may be the start of a colour code. */
	u32 ahead[128];
	unsigned int ahead_len;
	bool after_colour;
};

struct reader reader_of_file(FILE *file, const char *name, const char *encoding);
struct reader reader_of_words(char **word, unsigned int count, const char *encoding);
bool reader_next(struct reader *reader, u32 *ch);
void reader_close(struct reader *reader);

#endif
