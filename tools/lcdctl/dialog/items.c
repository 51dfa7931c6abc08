// SPDX-License-Identifier: GPL-2.0
/*
 * Collects the items of a menu, from the operands or from the lines of standard input. Blank ones
 * are left out. It exits if none remains, or as soon as the list is past a limit, so an endless
 * input is refused too.
 */

#include <ctype.h>
#include <unistd.h>

#include "dialog/items.h"
#include "terminal/utf8-decoder.h"
#include "text/reader.h"

#define MAX_ITEMS	50000
#define MAX_LINE	4096
#define MAX_CHARACTERS	2000000

#define BYTE_ORDER_MARK	0xfeff

static void add(struct items *items, const char *text)
{
	if (!text[strspn(text, " \t\r\n")])
		return;
	if (items->count == MAX_ITEMS)
		errx(EXIT_USAGE, "a menu takes at most %u items", MAX_ITEMS);
	if (!items->text)
		items->text = calloc(MAX_ITEMS, sizeof(*items->text));
	if (!items->text || asprintf(&items->text[items->count++], "%s", text) < 0)
		err(EXIT_FAILURE, "the items");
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

/* Read a line into @text, as UTF-8 with no blanks at its end. Returns false after the last. */
static bool read_line(struct reader *reader, char *text, unsigned int *total)
{
	unsigned int len = 0;
	bool more;
	u32 ch;

	while ((more = reader_next(reader, &ch))) {
		if (++*total > MAX_CHARACTERS)
			errx(EXIT_USAGE, "a menu takes at most %u characters", MAX_CHARACTERS);
		if (!ch)
			errx(EXIT_USAGE, "%s is not text: it has a NUL", reader->name);
		if (ch == '\n')
			break;
		if (ch != BYTE_ORDER_MARK)
			len += lcdterm_encode_utf8(ch, text + len);
		if (len > MAX_LINE)
			errx(EXIT_USAGE, "a menu takes lines of at most %u bytes", MAX_LINE);
	}
	while (len && isblank(text[len - 1]))
		len--;
	text[len] = '\0';
	return more || len;
}

struct items items_of_input(void)
{
	char text[MAX_LINE + LCDTERM_UTF8_MAX];
	struct items items = { };
	unsigned int total = 0;
	struct reader reader;

	if (isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "the list is empty; give items, or pipe them in");
	reader = reader_of_path(NULL, NULL);
	while (read_line(&reader, text, &total))
		add(&items, text);
	reader_close(&reader);
	return unless_empty(items);
}
