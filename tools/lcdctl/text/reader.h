/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the characters of a user's text, from a file, a pipe, the operands or memory. */
#ifndef LCDCTL_READER_H
#define LCDCTL_READER_H

#include "text/decoder.h"
#include "text/spelling.h"

struct reader {
	/* What messages call the source. */
	const char *name;
	struct decoder decoder;
	bool after_cr;
	/* Characters that have been read ahead, because they may be the start of a colour code. */
	u32 ahead[128];
	unsigned int ahead_len;
	bool after_colour;
	/* What stands in for the last character, and how much of that has been returned. */
	struct spelling spelling;
	unsigned int spelled;
};

struct reader reader_of_path(const char *path, const char *encoding);
struct reader reader_of_words(char **word, unsigned int count, const char *encoding);
struct reader reader_of_bytes(char *bytes, size_t len, const char *name);
struct reader reader_of_saved(char *bytes, size_t len, const char *name);
bool reader_next(struct reader *reader, u32 *ch);
bool reader_next_shown(struct reader *reader, u32 *ch);
void reader_close(struct reader *reader);

#endif
