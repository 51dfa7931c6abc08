// SPDX-License-Identifier: GPL-2.0
/* Decodes text as editors and shells on any system save it. */

#include "text/colours.h"
#include "text/convert.h"
#include "text/reader.h"

#define LAST_CHARACTER	0x10ffff
#define HIGH_SURROGATE	0xd800
#define LOW_SURROGATE	0xdc00
#define SURROGATE_BITS	10

static int file_byte(struct reader *reader)
{
	int byte = getc(reader->file);

	if (ferror(reader->file))
		err(EXIT_FAILURE, "%s", reader->name);
	return byte;
}

static bool opens_with(const struct reader *reader, const char *bytes, unsigned int len)
{
	return reader->head_len >= len && !memcmp(reader->head, bytes, len);
}

static void detect_encoding(struct reader *reader)
{
	const u8 *head = reader->head;
	bool whole;
	int byte;

	/* A pipe may have no more for now than one short line. */
	do {
		byte = file_byte(reader);
		if (byte != EOF)
			reader->head[reader->head_len++] = byte;
		whole = reader->head_len == sizeof(reader->head);
	} while (!whole && byte != EOF && byte != '\n');

	/* With no mark, Latin text in UTF-16 has a zero in every other byte. */
	if (opens_with(reader, "\xff\xfe\0\0", 4) || opens_with(reader, "\0\0\xfe\xff", 4)) {
		reader->unit = 4;
		reader->big_endian = !head[0];
	} else if (opens_with(reader, "\xff\xfe", 2) ||
		   (whole && head[0] && !head[1] && head[2] && !head[3])) {
		reader->unit = 2;
	} else if (opens_with(reader, "\xfe\xff", 2) ||
		   (whole && !head[0] && head[1] && !head[2] && head[3])) {
		reader->unit = 2;
		reader->big_endian = true;
	}
}

/* @name is for messages. reader_close() closes the file. */
struct reader reader_of_file(FILE *file, const char *name, const char *encoding)
{
	struct reader reader = { file, name, .unit = 1 };

	if (encoding)
		reader.file = convert_to_utf8(reader.file, encoding);
	else
		detect_encoding(&reader);
	return reader;
}

/* The words with blanks between them. */
struct reader reader_of_words(char **word, unsigned int count, const char *encoding)
{
	struct reader reader = { .name = "the arguments", .unit = 1 };
	size_t size = 1;
	unsigned int i;

	for (i = 0; i < count; i++)
		size += strlen(word[i]) + 1;
	reader.file = fmemopen(NULL, size, "w+");
	if (!reader.file)
		err(EXIT_FAILURE, "%s", reader.name);
	for (i = 0; i < count; i++)
		fprintf(reader.file, "%s%s", i ? " " : "", word[i]);
	rewind(reader.file);
	if (encoding)
		reader.file = convert_to_utf8(reader.file, encoding);
	return reader;
}

void reader_close(struct reader *reader)
{
	fclose(reader->file);
}

static bool next_unit(struct reader *reader, u32 *unit)
{
	unsigned int i;
	int byte;

	for (*unit = 0, i = 0; i < reader->unit; i++) {
		byte = reader->head_at < reader->head_len ? reader->head[reader->head_at++] :
							    file_byte(reader);
		if (byte == EOF) {
			*unit = REPLACEMENT;
			return i;
		}
		*unit |= (u32)byte << 8 * (reader->big_endian ? reader->unit - 1 - i : i);
	}
	return true;
}

static bool is_surrogate(u32 unit, u32 kind)
{
	return unit >> SURROGATE_BITS == kind >> SURROGATE_BITS;
}

static u32 checked(u32 ch)
{
	if (ch > LAST_CHARACTER || is_surrogate(ch, HIGH_SURROGATE) ||
	    is_surrogate(ch, LOW_SURROGATE))
		return REPLACEMENT;
	return ch;
}

/* Returns how many characters went to @out, which is 0 only at the end. */
static unsigned int decode_wide(struct reader *reader, u32 *out)
{
	u32 first, second;

	if (!next_unit(reader, &first))
		return 0;
	out[0] = checked(first);
	if (!is_surrogate(first, HIGH_SURROGATE) || !next_unit(reader, &second))
		return 1;
	if (!is_surrogate(second, LOW_SURROGATE)) {
		out[1] = checked(second);
		return 2;
	}
	out[0] = 0x10000 + ((first - HIGH_SURROGATE) << SURROGATE_BITS) + second - LOW_SURROGATE;
	return 1;
}

static unsigned int decode_narrow(struct reader *reader, u32 *out)
{
	unsigned int count = 0;
	u32 byte;

	while (!count && next_unit(reader, &byte))
		count = lcdterm_decode(&reader->decoder, byte, out);
	return count ?: lcdterm_decoder_flush(&reader->decoder, out);
}

static bool next_character(struct reader *reader, u32 *ch)
{
	bool after_cr;

	do {
		if (reader->ready_at == reader->ready_len) {
			reader->ready_at = 0;
			reader->ready_len = reader->unit > 1 ? decode_wide(reader, reader->ready) :
							       decode_narrow(reader, reader->ready);
			if (!reader->ready_len)
				return false;
		}
		*ch = reader->ready[reader->ready_at++];
		after_cr = reader->after_cr;
		reader->after_cr = *ch == '\r';
	} while (after_cr && *ch == '\n');

	if (*ch == '\r')
		*ch = '\n';
	return true;
}

static bool look_further(struct reader *reader)
{
	if (reader->ahead_len == ARRAY_SIZE(reader->ahead) ||
	    !next_character(reader, &reader->ahead[reader->ahead_len]))
		return false;
	reader->ahead_len++;
	return true;
}

/* Returns false at the end. */
bool reader_next(struct reader *reader, u32 *ch)
{
	u32 *ahead = reader->ahead;
	int len;

	do {
		do {
			len = colour_code_length(ahead, reader->ahead_len, reader->after_colour);
		} while (len == COLOUR_UNSURE && look_further(reader));
		if (!reader->ahead_len)
			return false;

		*ch = ahead[0];
		reader->after_colour = len > 0;
		len = max(len, 1);
		reader->ahead_len -= len;
		memmove(ahead, ahead + len, reader->ahead_len * sizeof(*ahead));
	} while (reader->after_colour);
	return true;
}
