// SPDX-License-Identifier: GPL-2.0
/*
 * Turns bytes into characters. iconv does all the decoding; this file feeds it, and says what
 * becomes of bytes that it refuses. Damaged input never ends a stream, and every character that
 * comes out is valid Unicode.
 *
 * The decoder reads no further than the character that it returns, because a pipe may have no more
 * for a long time. It does not matter how the bytes are split between reads.
 */

#include <endian.h>
#include <errno.h>

#include "text/decoder.h"

#define FAILED		((size_t)-1)
#define REPLACEMENT	0xfffd
#define SIGNATURE_LEN	4

static iconv_t open_iconv(const char *encoding)
{
	/* iconv would take an empty name for the locale's encoding. */
	iconv_t from = *encoding ? iconv_open("UCS-4LE", encoding) : (iconv_t)FAILED;

	if (from != (iconv_t)FAILED)
		return from;
	if (*encoding && errno != EINVAL)
		err(EXIT_FAILURE, "%s", encoding);
	errx(EXIT_USAGE, "unknown encoding '%s'; iconv -l lists them", encoding);
}

/* Returns the first character of @bytes, REPLACEMENT if they are invalid, or -1 if too few. */
static int first_character(iconv_t from, char *bytes, size_t len)
{
	u32 ch[DECODER_READY_MAX] = { htole32(REPLACEMENT) };
	size_t room = sizeof(ch);
	char *out = (char *)ch;
	bool too_few = iconv(from, &bytes, &len, &out, &room) == FAILED && errno == EINVAL;

	/* Some encodings keep a letter back, in case an accent follows. This flushes it. */
	iconv(from, NULL, NULL, &out, &room);
	return too_few ? -1 : le32toh(ch[0]);
}

/* Fill in the character of each byte, for an encoding that has one byte to a character. */
void decode_each_byte(const char *encoding, u32 character[UCHAR_MAX + 1])
{
	iconv_t from = open_iconv(encoding);
	int byte, ch;

	for (byte = 0; byte <= UCHAR_MAX; byte++) {
		ch = first_character(from, &(char) { byte }, 1);
		if (ch < 0)
			errx(EXIT_USAGE, "%s has more than one byte to a character", encoding);
		character[byte] = ch;
	}
	iconv_close(from);
}

/* The five bytes that Windows-1252 leaves undefined are control characters, as in the driver. */
static u32 windows_1252(u8 byte)
{
	static u32 character[UCHAR_MAX + 1];
	static bool loaded;

	if (!loaded)
		decode_each_byte("CP1252", character);
	loaded = true;
	return character[byte] == REPLACEMENT ? byte : character[byte];
}

/* A NUL is one code unit of zeros in every encoding, so this counts the zeros that make one. */
static size_t unit_of(const char *encoding)
{
	iconv_t from = open_iconv(encoding);
	char zeros[sizeof(u32)] = { };
	size_t unit = 1;

	while (unit < sizeof(zeros) && first_character(from, zeros, unit) < 0)
		unit++;
	iconv_close(from);
	return unit;
}

static void set_encoding(struct decoder *decoder, const char *encoding)
{
	decoder->lenient = !encoding;
	decoder->iconv = open_iconv(encoding ?: "UTF-8");
	decoder->unit = encoding ? unit_of(encoding) : 1;
}

/*
 * With no @encoding, the text is read as the driver reads it: as UTF-8, with Windows-1252 for each
 * byte that is not valid there. The decoder takes over @source.
 */
struct decoder decoder_open(FILE *source, const char *name, const char *encoding)
{
	struct decoder decoder = { source, name };

	set_encoding(&decoder, encoding);
	return decoder;
}

/* Read one more byte. Returns false at the end, or if no character can be that long. */
static bool hold_byte(struct decoder *decoder)
{
	int byte;

	if (decoder->held_len == sizeof(decoder->held))
		return false;
	byte = getc(decoder->source);
	if (ferror(decoder->source))
		err(EXIT_FAILURE, "%s", decoder->name);
	if (byte == EOF)
		return false;
	decoder->held[decoder->held_len++] = byte;
	return true;
}

static void drop_bytes(struct decoder *decoder, size_t count)
{
	decoder->held_len -= count;
	memmove(decoder->held, decoder->held + count, decoder->held_len);
}

/* Returns the encoding that the first bytes of a text announce, or NULL. */
static const char *encoding_of_signature(const char *head, size_t len)
{
	bool whole = len == SIGNATURE_LEN;

	if (whole && !memcmp(head, "\xff\xfe\0\0", 4))
		return "UTF-32LE";
	if (whole && !memcmp(head, "\0\0\xfe\xff", 4))
		return "UTF-32BE";
	if (len >= 2 && !memcmp(head, "\xff\xfe", 2))
		return "UTF-16LE";
	if (len >= 2 && !memcmp(head, "\xfe\xff", 2))
		return "UTF-16BE";
	/* Without a byte-order mark, Latin text in UTF-16 has a zero in every other byte. */
	if (whole && head[0] && !head[1] && head[2] && !head[3])
		return "UTF-16LE";
	if (whole && !head[0] && head[1] && !head[2] && head[3])
		return "UTF-16BE";
	return NULL;
}

/* As decoder_open() with no encoding, unless the first bytes show UTF-16 or UTF-32. */
struct decoder decoder_open_by_signature(FILE *source, const char *name)
{
	struct decoder decoder = { source, name };

	/* Stop at a line feed, because a pipe may hold only one short line for now. */
	while (decoder.held_len < SIGNATURE_LEN && hold_byte(&decoder))
		if (decoder.held[decoder.held_len - 1] == '\n')
			break;
	set_encoding(&decoder, encoding_of_signature(decoder.held, decoder.held_len));
	return decoder;
}

void decoder_close(struct decoder *decoder)
{
	iconv_close(decoder->iconv);
	fclose(decoder->source);
}

/* glibc's iconv lets some numbers into UCS-4 that are not characters of Unicode. */
static bool is_unicode(u32 ch)
{
	return ch < 0xd800 || (ch > 0xdfff && ch <= 0x10ffff);
}

/* Decode the first character of @bytes. Returns its length, or 0 if it is invalid or unfinished. */
size_t decode_utf8(const u8 *bytes, size_t len, u32 *ch)
{
	static iconv_t from;
	char *in = (char *)bytes, *out = (char *)ch;
	size_t room = sizeof(*ch);

	if (!from)
		from = open_iconv("UTF-8");
	iconv(from, &in, &len, &out, &room);
	if (room)
		return 0;
	*ch = le32toh(*ch);
	return is_unicode(*ch) ? in - (char *)bytes : 0;
}

/* Convert the first @len held bytes, or with 0 flush iconv. Returns false if they are invalid. */
static bool convert(struct decoder *decoder, size_t len)
{
	/* One place stays free, for skip_unit(). */
	size_t left = len, room = sizeof(decoder->ready) - sizeof(u32);
	char *in = decoder->held, *out = (char *)decoder->ready;
	bool valid;

	valid = iconv(decoder->iconv, len ? &in : NULL, &left, &out, &room) != FAILED ||
		errno != EILSEQ;
	decoder->ready_len = (u32 *)out - decoder->ready;
	if (decoder->ready_len && !is_unicode(le32toh(decoder->ready[0]))) {
		decoder->ready_len = 0;
		return false;
	}
	drop_bytes(decoder, len - left);
	return valid;
}

/* Make one character of the first code unit of an invalid or unfinished sequence. */
static void skip_unit(struct decoder *decoder)
{
	u32 ch = decoder->lenient ? windows_1252(decoder->held[0]) : REPLACEMENT;

	decoder->ready[decoder->ready_len++] = htole32(ch);
	drop_bytes(decoder, min(decoder->unit, decoder->held_len));
}

/* Offer iconv one more byte at a time, until it yields a character or the input ends. */
static void refill(struct decoder *decoder)
{
	size_t offered = 0, kept_back;

	decoder->ready_at = 0;
	decoder->ready_len = 0;
	while (!decoder->ready_len) {
		if (offered == decoder->held_len && !hold_byte(decoder)) {
			if (decoder->held_len)
				skip_unit(decoder);
			else
				convert(decoder, 0);
			return;
		}
		offered++;
		kept_back = decoder->held_len - offered;
		if (!convert(decoder, offered))
			skip_unit(decoder);
		/* iconv may consume bytes that yield nothing, such as a shift sequence. */
		offered = decoder->held_len - kept_back;
	}
}

/* Returns false at the end of the input. It exits if the source cannot be read. */
bool decoder_next(struct decoder *decoder, u32 *ch)
{
	if (decoder->ready_at == decoder->ready_len)
		refill(decoder);
	if (!decoder->ready_len)
		return false;
	*ch = le32toh(decoder->ready[decoder->ready_at++]);
	return true;
}
