// SPDX-License-Identifier: GPL-2.0
/* Text in an encoding that the user names, through iconv. */

#include <endian.h>
#include <errno.h>
#include <iconv.h>

#include "terminal/utf8-decoder.h"
#include "text/convert.h"

#define FAILED	((size_t)-1)

struct converter {
	FILE *source;
	iconv_t iconv;
	/* Bytes to a code unit, which is how much to skip if one is wrong. */
	size_t unit;
	/* The start of a character. */
	char held[MB_LEN_MAX];
	size_t held_len;
};

static iconv_t open_iconv(const char *to, const char *from)
{
	/* To iconv an empty name is the locale's. */
	iconv_t iconv = *from ? iconv_open(to, from) : (iconv_t)FAILED;

	if (iconv != (iconv_t)FAILED)
		return iconv;
	if (*from && errno != EINVAL)
		err(EXIT_FAILURE, "%s", from);
	errx(EXIT_USAGE, "unknown encoding '%s'; iconv -l lists them", from);
}

/* The first character of some bytes, REPLACEMENT if they are wrong, or -1 if they are too few. */
static int first_character(iconv_t from, char *bytes, size_t len)
{
	u32 ch[LCDTERM_UTF8_MAX] = { htole32(REPLACEMENT) };
	size_t room = sizeof(ch);
	char *out = (char *)ch;
	bool too_few = iconv(from, &bytes, &len, &out, &room) == FAILED && errno == EINVAL;

	/* Some encodings keep a letter back, in case an accent follows. */
	iconv(from, NULL, NULL, &out, &room);
	return too_few ? -1 : le32toh(ch[0]);
}

/* A NUL is one unit of zeros in every encoding. */
static size_t unit_of(const char *encoding)
{
	iconv_t from = open_iconv("UCS-4LE", encoding);
	char zeros[sizeof(u32)] = { };
	size_t unit = 1;

	while (unit < sizeof(zeros) && first_character(from, zeros, unit) < 0)
		unit++;
	iconv_close(from);
	return unit;
}

/* It reads no further than one character, since a pipe may have no more for now. */
static ssize_t read_converted(void *cookie, char *buffer, size_t room)
{
	struct converter *converter = cookie;
	char *in, *out = buffer;
	size_t skip;
	int byte;

	for (;;) {
		in = converter->held;
		if (iconv(converter->iconv, &in, &converter->held_len, &out, &room) == FAILED &&
		    (errno == EILSEQ || feof(converter->source) ||
		     converter->held_len == sizeof(converter->held))) {
			skip = min(converter->unit, converter->held_len);
			in += skip;
			converter->held_len -= skip;
			out += lcdterm_encode_utf8(REPLACEMENT, out);
		}
		memmove(converter->held, in, converter->held_len);
		if (out > buffer)
			return out - buffer;
		if (feof(converter->source))
			break;

		byte = getc(converter->source);
		if (ferror(converter->source))
			return -1;
		if (byte != EOF)
			converter->held[converter->held_len++] = byte;
	}
	iconv(converter->iconv, NULL, NULL, &out, &room);
	return out - buffer;
}

static int close_converted(void *cookie)
{
	struct converter *converter = cookie;

	iconv_close(converter->iconv);
	fclose(converter->source);
	free(converter);
	return 0;
}

/* A stream that takes over @source. What is not valid there reads as REPLACEMENT. */
FILE *convert_to_utf8(FILE *source, const char *encoding)
{
	cookie_io_functions_t functions = { .read = read_converted, .close = close_converted };
	struct converter *converter = malloc(sizeof(*converter));
	FILE *file = converter ? fopencookie(converter, "r", functions) : NULL;

	if (!file)
		err(EXIT_FAILURE, "%s", encoding);
	*converter = (struct converter) {
		source, open_iconv("UTF-8", encoding), unit_of(encoding)
	};
	return file;
}

/* For an encoding that has one byte to a character. */
void convert_each_byte(const char *encoding, u32 character[UCHAR_MAX + 1])
{
	iconv_t from = open_iconv("UCS-4LE", encoding);
	int byte, ch;

	for (byte = 0; byte <= UCHAR_MAX; byte++) {
		ch = first_character(from, &(char) { byte }, 1);
		if (ch < 0)
			errx(EXIT_USAGE, "%s has more than one byte to a character", encoding);
		character[byte] = ch;
	}
	iconv_close(from);
}
