// SPDX-License-Identifier: GPL-2.0
/* What is known about each character. The data is in the .txt files. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "chip/instructions.h"
#include "font/lookup.h"

/* What a stand-in loses. */
enum gain { GAIN_DETAIL = 1, GAIN_SHAPE, GAIN_EVERYTHING };

/* A chain of stand-ins is short; this only guards against a loop in the data. */
#define MAX_STAND_INS	6

/* These tables are sorted by their first member. */
struct pair {
	u16 ch, value;
};

struct glyph {
	u16 ch;
	u8 dots[LCDTERM_GLYPH_ROWS];
};

struct stand_in {
	u16 ch, other;
	u8 gain;
};

struct composition {
	u16 ch, base, mark;
};

struct range {
	u32 first, last;
};

#include "tables.h"

static const struct rom {
	const struct pair *codes;
	size_t count;
} roms[] = {
	[LCDTERM_A00] = { rom_a00, ARRAY_SIZE(rom_a00) },
	[LCDTERM_A02] = { rom_a02, ARRAY_SIZE(rom_a02) },
};

const char * const lcdterm_rom_names[] = { "a00", "a02", NULL };

static int compare_character(const void *key, const void *entry)
{
	return *(const u32 *)key - *(const u16 *)entry;
}

static const void *find(u32 ch, const void *table, size_t count, size_t size)
{
	return bsearch(&ch, table, count, size, compare_character);
}

#define FIND(ch, table) find(ch, table, sizeof(table) / sizeof((table)[0]), sizeof((table)[0]))

/* The code for @ch or its twin, or -1 with @ch changed to that twin. */
static int rom_code(enum lcdterm_rom rom, u32 *ch)
{
	const struct pair *found = find(*ch, roms[rom].codes, roms[rom].count, sizeof(*found));
	const struct pair *twin = found ? NULL : FIND(*ch, twins);

	if (twin) {
		*ch = twin->value;
		found = find(*ch, roms[rom].codes, roms[rom].count, sizeof(*found));
	}
	return found ? found->value : -1;
}

static u8 stand_in(enum lcdterm_rom rom, u32 ch, u8 *gain)
{
	int steps, code;

	*gain = GAIN_DETAIL;
	for (steps = 0; steps < MAX_STAND_INS; steps++) {
		const struct stand_in *listed = FIND(ch, stand_ins);
		const struct composition *accented = FIND(ch, composed);

		if (!listed && !accented)
			break;
		ch = listed ? listed->other : accented->base;
		if (listed)
			*gain = max(*gain, listed->gain);
		code = rom_code(rom, &ch);
		if (code >= 0)
			return code;
	}
	*gain = GAIN_EVERYTHING;
	return '?';
}

struct lcdterm_look lcdterm_font_look(enum lcdterm_rom rom, u32 ch)
{
	struct lcdterm_look look = { .shape = ch, .code = ch };
	int code;

	/* Every ROM has these where ASCII has them. */
	if (ch >= ' ' && ch <= '}' && ch != '\\')
		return look;

	code = rom_code(rom, &look.shape);
	look.code = code >= 0 ? code : stand_in(rom, look.shape, &look.gain);
	if (look.gain && !lcdterm_font_glyph(look.shape))
		look.gain = 0;
	return look;
}

/* The rows of a built-in glyph, or NULL. */
const u8 *lcdterm_font_glyph(u32 shape)
{
	const struct glyph *glyph = FIND(shape, font);

	return glyph ? glyph->dots : NULL;
}

/* The character that a ROM code shows, or 0 if it has no name here. */
u32 lcdterm_font_rom_character(enum lcdterm_rom rom, u8 code)
{
	size_t i;

	for (i = 0; i < roms[rom].count; i++)
		if (roms[rom].codes[i].value == code)
			return roms[rom].codes[i].ch;
	return 0;
}

/* @base with a combining @mark, or @base alone if no one character is both. */
u32 lcdterm_font_compose(u32 base, u32 mark)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(composed); i++)
		if (composed[i].base == base && composed[i].mark == mark)
			return composed[i].ch;
	return base;
}

static int compare_range(const void *key, const void *entry)
{
	const struct range *range = entry;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

bool lcdterm_font_is_zero_width(u32 ch)
{
	return ch >= zero_width[0].first &&
	       bsearch(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width), compare_range);
}
