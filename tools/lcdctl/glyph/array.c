// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a glyph from an array with a number for each row, as the generators and libraries for C,
 * Arduino and Python write it. People paste anything from the bare numbers to a whole program, so
 * this knows no language. It takes the longest list of numbers that is not a function's arguments,
 * and refuses the text if it could mean another.
 */

#include <ctype.h>

#include "glyph/reading.h"

#define BLANKS		" \t\n`"
#define QUOTES		"\"'"
/* Many glyphs leave out the last row, which is the cursor's. */
#define LEAST_ROWS	(LCDTERM_GLYPH_ROWS - 1)

/* A list of numbers that is being read. */
struct list {
	struct reading reading;
	/* Where the flaw is, if there is one. */
	const char *flaw_at;
	/* It has a row of bare binary digits; a 10 or an 11; a number that is neither of those. */
	bool has_binary, has_ten, has_other;
};

static const struct {
	const char *text;
	int base;
} prefixes[] = {
	{ "0x", 16 }, { "\\x", 16 }, { "$", 16 }, { "0b", 2 }, { "b", 2 }, { "%", 2 },
};

/* Line ends stay, so that messages have the right line. */
static void blank_comments(char *text)
{
	const char *end;

	while (*text) {
		if (starts_with(text, "/*"))
			end = strstr(text + 2, "*/") ? strstr(text + 2, "*/") + 2 : strchr(text, 0);
		else if (starts_with(text, "//") || *text == '#')
			end = strchrnul(text, '\n');
		else
			end = text++;
		for (; text < end; text++)
			*text = *text == '\n' ? '\n' : ' ';
	}
}

/* Returns the value of a word of @len characters, or -1 if it is no number. */
static long value_of(struct list *list, const char *word, size_t len)
{
	const char *digits = word;
	int base = 10;
	unsigned int i;
	char *end;
	long value;

	for (i = 0; i < ARRAY_SIZE(prefixes) && digits == word; i++) {
		if (!strncasecmp(word, prefixes[i].text, strlen(prefixes[i].text))) {
			digits += strlen(prefixes[i].text);
			base = prefixes[i].base;
		}
	}
	/* No decimal row has that many digits. With fewer, a leading zero could mean any base. */
	if (base == 10 && len >= GLYPH_WIDTH && strspn(word, "01") == len)
		base = 2;
	else if (base == 10 && *word == '0' && isdigit(word[1]))
		return -1;

	value = strtol(digits, &end, base);
	if (!isxdigit(*digits) || end + strspn(end, "uU") != word + len)
		return -1;
	if (digits == word && base == 2)
		list->has_binary = true;
	else if (digits == word && (value == 10 || value == 11))
		list->has_ten = true;
	else if (digits != word || value > 1)
		list->has_other = true;
	return value;
}

/* The list keeps its first flaw. */
static void fault(struct list *list, const char *at, struct string flaw)
{
	if (*list->reading.flaw.text)
		return;
	list->flaw_at = at;
	list->reading.flaw = flaw;
}

/* Add the word at @at as a row. Returns its length, or 0 if it is no number. */
static size_t add_row(struct list *list, const char *at)
{
	int len = 1 + strcspn(at + 1, BLANKS QUOTES ",;{}[]()\\");
	long value = value_of(list, at, len);
	struct reading *reading = &list->reading;

	if (value < 0) {
		fault(list, at, format("a row is a number such as 10, 0x0a or 0b01010; not '%.*s'",
				       min(len, 20), at));
		return 0;
	}
	if (value > LCDTERM_GLYPH_MASK)
		fault(list, at, format("a row has 5 dots, so it is at most 31; not %.*s",
				       min(len, 20), at));
	if (reading->rows < LCDTERM_GLYPH_ROWS)
		reading->dots[reading->rows] = value;
	reading->rows++;
	return len;
}

/* Read numbers up to @closer, which is 0 for a list that has no brackets. */
static struct list read_list(const char *at, char closer)
{
	struct list list = { };
	size_t len = 1;

	for (; len && *at && *at != closer && (closer || *at != ';'); at += len)
		len = strchr(BLANKS QUOTES ",", *at) ? 1 : add_row(&list, at);

	if (closer && !*at)
		fault(&list, NULL, format("has no '%c' to end its array", closer));
	if (list.has_ten && !list.has_other && (list.has_binary || !closer))
		fault(&list, NULL, format("could be decimal or binary; %s",
					  "give every row five binary digits, or a prefix"));
	return list;
}

/* A list that starts with a quote is left to list_after(). */
static struct list read_bare_list(const char *at)
{
	return strchr(QUOTES, at[strspn(at, BLANKS)]) ? (struct list) { } : read_list(at, 0);
}

/* Whether the bracket at @at follows a name, and so holds arguments or the size of an array. */
static bool follows_name(const char *text, const char *at)
{
	while (at > text && isblank(at[-1]))
		at--;
	return at > text && (isalnum(at[-1]) || strchr("_]", at[-1]));
}

/* Returns the list that the character at @at begins. It has no rows if there is none. */
static struct list list_after(const char *text, const char *at)
{
	if (*at == '{')
		return read_list(at + 1, '}');
	if (strchr("[(", *at) && !follows_name(text, at))
		return read_list(at + 1, *at == '[' ? ']' : ')');
	/* Python's bytes. */
	if (strchr(QUOTES, *at) && starts_with(at + 1, "\\x"))
		return read_list(at + 1, *at);
	if (strchr("=:", *at))
		return read_bare_list(at + 1);
	return (struct list) { };
}

static unsigned int line_at(const char *text, const char *at)
{
	unsigned int line = 1;

	for (; text < at; text++)
		line += *text == '\n';
	return line;
}

struct reading read_array(char *text)
{
	struct list list, best;
	const char *at;

	blank_comments(text);
	best = read_bare_list(text);
	for (at = text; *at; at++) {
		if (!strchr("{[(=:" QUOTES, *at))
			continue;
		list = list_after(text, at);
		if (min(list.reading.rows, best.reading.rows) >= LEAST_ROWS)
			fault(&best, at, format("this is a second glyph; give only one"));
		else if (list.reading.rows > best.reading.rows)
			best = list;
	}

	if (best.reading.rows < LEAST_ROWS || best.reading.rows > LCDTERM_GLYPH_ROWS)
		fault(&best, NULL, format("has %u rows; an array has 8, or 7", best.reading.rows));
	if (best.flaw_at)
		best.reading.line = line_at(text, best.flaw_at);
	return best.reading;
}
