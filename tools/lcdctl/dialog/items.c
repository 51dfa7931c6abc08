// SPDX-License-Identifier: GPL-2.0
/*
 * Collects the items of a menu, from the operands or from the lines of standard input. Blank ones
 * are left out. It exits if none remains, or as soon as the list is past a limit, so an endless
 * input is refused too.
 */

#include <unistd.h>

#include "dialog/items.h"
#include "terminal/utf8-decoder.h"
#include "text/reader.h"

#define MAX_ITEMS	50000
#define MAX_CHARACTERS	2000000

#define BYTE_ORDER_MARK	0xfeff

static void add(struct items *items, char *text)
{
	if (!text[strspn(text, " \t\r\n")])
		return;
	if (items->count == MAX_ITEMS)
		errx(EXIT_USAGE, "a menu takes at most %u items", MAX_ITEMS);
	if (!items->text)
		items->text = calloc(MAX_ITEMS, sizeof(*items->text));
	if (!items->text)
		err(EXIT_FAILURE, "the items");
	items->text[items->count++] = text;
}

static struct items unless_empty(struct items items)
{
	if (!items.count)
		errx(EXIT_USAGE, "the list is empty");
	return items;
}

struct items items_of_operands(const struct operands *operands)
{
	struct items items = { };
	unsigned int i;

	for (i = 0; i < operands->count; i++)
		add(&items, operands->word[i]);
	return unless_empty(items);
}

/* Returns all of standard input as UTF-8, with LF for every line end. */
static char *read_input(void)
{
	struct reader reader = reader_of_path(NULL, NULL);
	char *text, utf8[LCDTERM_UTF8_MAX];
	unsigned int count = 0;
	size_t len;
	FILE *out;
	u32 ch;

	out = open_memstream(&text, &len);
	if (!out)
		err(EXIT_FAILURE, "the items");
	while (reader_next(&reader, &ch)) {
		if (++count > MAX_CHARACTERS)
			errx(EXIT_USAGE, "a menu takes at most %u characters", MAX_CHARACTERS);
		if (!ch)
			errx(EXIT_USAGE, "%s is not text: it has a NUL", reader.name);
		if (ch != BYTE_ORDER_MARK)
			fwrite(utf8, 1, lcdterm_encode_utf8(ch, utf8), out);
	}
	reader_close(&reader);
	if (fclose(out))
		err(EXIT_FAILURE, "the items");
	return text;
}

struct items items_of_input(void)
{
	struct items items = { };
	char *rest;

	if (isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "the list is empty; give items, or pipe them in");
	for (rest = read_input(); rest;)
		add(&items, strsep(&rest, "\n"));
	return unless_empty(items);
}
