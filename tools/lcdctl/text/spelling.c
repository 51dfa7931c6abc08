// SPDX-License-Identifier: GPL-2.0
/*
 * Spells out a character that the driver would show as a question mark, such as ﬂ or ™, with
 * iconv's transliteration. That follows the rules of a locale, so a fixed one is used, and never
 * the user's.
 */

#include <endian.h>
#include <iconv.h>
#include <locale.h>

#include "common/files.h"
#include "font/lookup.h"
#include "font/unicode.h"
#include "text/spelling.h"

#define FIRST_EMOJI	0x1f000

static struct string display_sysfs;

/* Name the display's folder in sysfs. What needs spelling out depends on its character ROM. */
void spelling_for_display(const char *sysfs)
{
	display_sysfs = format("%s", sysfs);
}

static enum lcdterm_rom display_rom(void)
{
	static int rom = -1;
	struct string name;

	if (rom < 0) {
		name = read_text(display_sysfs.text, "character_rom");
		/* Without sysfs this ends at the first ROM, which is the default. */
		for (rom = LCDTERM_ROMS - 1; rom && strcmp(name.text, lcdterm_rom_names[rom]);)
			rom--;
	}
	return rom;
}

static bool needs_spelling(u32 ch)
{
	struct lcdterm_look look;

	/* An emoji must stay whole, with the modifiers that follow it. */
	if (ch < 0xa0 || lcdterm_is_zero_width(ch) || lcdterm_take_second_cell(&ch) ||
	    (ch >= FIRST_EMOJI && lcdterm_may_start_emoji(ch)))
		return false;
	look = lcdterm_font_look(display_rom(), ch, true);
	return !look.glyph && look.code == '?';
}

/* iconv gives "?" for a character that has no transliteration. */
static struct spelling transliterate(u32 ch)
{
	static locale_t rules;
	static iconv_t to_ascii;
	struct spelling spelling = { };
	size_t left = sizeof(ch), room = sizeof(spelling.text) - 1;
	char *in = (char *)&ch, *out = spelling.text;
	locale_t before;

	if (!to_ascii) {
		to_ascii = iconv_open("ASCII//TRANSLIT", "UCS-4LE");
		rules = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	}
	if (to_ascii == (iconv_t)-1)
		err(EXIT_FAILURE, "iconv");
	ch = htole32(ch);
	before = uselocale(rules);
	iconv(to_ascii, &in, &left, &out, &room);
	uselocale(before);
	return spelling;
}

/* Returns printable ASCII to show in place of @ch, or "" if @ch is best left to the driver. */
struct spelling spelling_of(u32 ch)
{
	struct spelling spelling;

	if (!needs_spelling(ch))
		return (struct spelling) { };
	spelling = transliterate(ch);
	if (*spelling.text < ' ' || !strcmp(spelling.text, "?"))
		return (struct spelling) { };
	return spelling;
}
