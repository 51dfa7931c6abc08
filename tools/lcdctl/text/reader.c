// SPDX-License-Identifier: GPL-2.0
/*
 * Reads text as editors and shells on any system produce it. Every kind of line end comes out as
 * one line feed, and colour codes are dropped. A reader that waits for a slow pipe does so in the
 * event loop, so an open display is still served. Any failure to open or read the source exits.
 */

#include <fcntl.h>
#include <unistd.h>

#include "common/loop.h"
#include "text/colours.h"
#include "text/reader.h"

static ssize_t read_in_loop(void *cookie, char *buffer, size_t size)
{
	int fd = (intptr_t)cookie;

	loop_await_input(fd);
	return read(fd, buffer, size);
}

static int close_unless_stdin(void *cookie)
{
	int fd = (intptr_t)cookie;

	return fd == STDIN_FILENO ? 0 : close(fd);
}

/*
 * A @path of NULL or "-" is standard input. With no @encoding, the text may be in UTF-8,
 * Windows-1252, UTF-16 or UTF-32, and this call waits for its first bytes to tell which.
 */
struct reader reader_of_path(const char *path, const char *encoding)
{
	cookie_io_functions_t functions = { .read = read_in_loop, .close = close_unless_stdin };
	bool named = path && strcmp(path, "-");
	const char *name = named ? path : "standard input";
	int fd = named ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
	FILE *file;

	if (fd < 0)
		err(EXIT_FAILURE, "%s", name);
	file = fopencookie((void *)(intptr_t)fd, "r", functions);
	if (!file)
		err(EXIT_FAILURE, "%s", name);
	if (encoding)
		return (struct reader) { name, decoder_open(file, name, encoding) };
	return (struct reader) { name, decoder_open_by_signature(file, name) };
}

/* Reads the words with a space between them. @encoding is as for decoder_open(). */
struct reader reader_of_words(char **word, unsigned int count, const char *encoding)
{
	const char *name = "the arguments";
	size_t size = 1;
	unsigned int i;
	FILE *file;

	for (i = 0; i < count; i++)
		size += strlen(word[i]) + 1;
	file = fmemopen(NULL, size, "w+");
	if (!file)
		err(EXIT_FAILURE, "%s", name);
	for (i = 0; i < count; i++)
		fprintf(file, "%s%s", i ? " " : "", word[i]);
	rewind(file);
	return (struct reader) { name, decoder_open(file, name, encoding) };
}

static FILE *open_bytes(char *bytes, size_t len, const char *name)
{
	FILE *file = fmemopen(bytes, len, "r");

	if (!file)
		err(EXIT_FAILURE, "%s", name);
	return file;
}

/* Reads UTF-8 from a buffer, which must last until reader_close(). */
struct reader reader_of_bytes(char *bytes, size_t len, const char *name)
{
	return (struct reader) { name, decoder_open(open_bytes(bytes, len, name), name, NULL) };
}

/* The same for the contents of a file, in any encoding that reader_of_path() detects. */
struct reader reader_of_saved(char *bytes, size_t len, const char *name)
{
	FILE *file = open_bytes(bytes, len, name);

	return (struct reader) { name, decoder_open_by_signature(file, name) };
}

void reader_close(struct reader *reader)
{
	decoder_close(&reader->decoder);
}

/* A CR ends its line at once, and an LF that follows it is dropped when it arrives. */
static bool next_character(struct reader *reader, u32 *ch)
{
	bool after_cr;

	do {
		if (!decoder_next(&reader->decoder, ch))
			return false;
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

/* Returns false at the end of the text. */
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

/* As reader_next(), for text that goes on a display: what that cannot show is spelled out. */
bool reader_next_shown(struct reader *reader, u32 *ch)
{
	if (!reader->spelling.text[reader->spelled]) {
		if (!reader_next(reader, ch))
			return false;
		reader->spelling = spelling_of(*ch);
		reader->spelled = 0;
	}
	if (reader->spelling.text[reader->spelled])
		*ch = reader->spelling.text[reader->spelled++];
	return true;
}
