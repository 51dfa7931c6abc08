// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the bytes in a row of an emulated module into characters.
 *
 * LCDd and lcd4linux know nothing of UTF-8. They count a column for each byte, and send only the
 * bytes that have changed, which may begin in the middle of a character. So the module keeps bytes,
 * and a row is decoded whole when it is drawn. Its text then takes fewer cells than the client has
 * allowed for, and blanks make up for that where the text ends.
 */

#include "font/unicode.h"
#include "orbital/row.h"
#include "text/decoder.h"
#include "text/spelling.h"

/* @name is one of iconv's, "rom", or NULL for Latin-1. It exits if that cannot be used. */
void orbital_choose_encoding(struct orbital_encoding *encoding, const char *name)
{
	bool raw = name && !strcasecmp(name, "rom");
	u32 *character = encoding->character;
	unsigned int byte;

	encoding->utf8 = name && (!strcasecmp(name, "utf-8") || !strcasecmp(name, "utf8"));
	for (byte = 0; byte <= UCHAR_MAX; byte++)
		character[byte] = raw ? LCDTERM_RAW + byte : byte;
	if (raw)
		return;
	if (name && !encoding->utf8)
		decode_each_byte(name, character);

	for (byte = 0; byte <= UCHAR_MAX; byte++) {
		if (byte < LCDTERM_SLOTS)
			character[byte] = LCDTERM_RAW + byte;
		else if (is_control(character[byte]) || lcdterm_is_zero_width(character[byte]))
			character[byte] = '?';
	}
	/* Clients draw with these codes of the module's ROM. */
	character[0x7e] = L'→';
	character[0x7f] = L'←';
	character[0xff] = L'█';
}

static bool is_graphic(u8 byte)
{
	return byte < LCDTERM_SLOTS || byte == 0x7e || byte == 0x7f || byte == 0xff;
}

/* A text ends at a graphic or a second blank, and what follows keeps its columns. */
static bool ends_text(const u8 *byte, unsigned int col)
{
	return is_graphic(byte[col]) || (col && byte[col] == ' ' && byte[col - 1] == ' ');
}

/* Add the character that starts at @byte. Returns how many of the @len bytes it has used. */
static unsigned int add_utf8(struct line *line, const u8 *byte, unsigned int len)
{
	struct spelling spelling;
	const char *letter;
	u32 ch;

	/* A client that scrolls or cuts a text leaves pieces of characters at its ends. */
	len = decode_utf8(byte, len, &ch);
	if (!len)
		return 1;
	spelling = spelling_of(ch);
	if (!*spelling.text)
		line_add(line, ch, LCDTERM_ROW_MAX);
	for (letter = spelling.text; *letter; letter++)
		line_add(line, *letter, LCDTERM_ROW_MAX);
	return len;
}

/* Returns the cells for the first @len bytes of a row. There may be fewer or more of them. */
struct line orbital_row(const struct orbital_encoding *encoding, const u8 *byte, unsigned int len)
{
	struct line line = { };
	unsigned int col = 0;

	while (col < len) {
		if (!encoding->utf8) {
			line_put(&line, encoding->character[byte[col++]]);
		} else if (byte[col] > 0x7f && !is_graphic(byte[col])) {
			col += add_utf8(&line, byte + col, len - col);
		} else {
			if (ends_text(byte, col))
				line_pad(&line, col);
			line_add(&line, encoding->character[byte[col++]], LCDTERM_ROW_MAX);
		}
	}
	return line;
}
