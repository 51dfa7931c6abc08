// SPDX-License-Identifier: GPL-2.0
/*
 * Only ROM A00 has drawings of its own. A character of another ROM is drawn as A00 or the driver's
 * font has it, or else as a shade.
 */

#include <wchar.h>

#include "font/lookup.h"
#include "kernel/machine.h"
#include "simulate/shapes.h"
#include "virtual/panel.h"

#define STRIP_CODES	16
#define GLYPH_WIDTH	5
/* In the font, the emoji have the keys of the private use area. */
#define EMOJI		0x1f000
#define EMOJI_KEYS	0xe000

static const struct strip {
	const char *rom;
	u8 first;
	const wchar_t *characters;
	/* Eight lines of sixteen glyphs, each with a blank after it; or "". */
	const char *art;
} strips[] = {
#include "charts.h"
};

static enum lcdterm_rom fitted;

/* The panel keeps this ROM, whatever the driver is told later. */
void shapes_init(enum lcdterm_rom rom)
{
	fitted = rom == LCDTERM_ASCII ? LCDTERM_A00 : rom;
}

/* A WS0010 has several, and shows the one that the driver selects. */
static enum lcdterm_rom shown_rom(void)
{
	enum lcdterm_rom rom = machine_snapshot()->rom;

	return machine_panel()->schematic.model->font_tables && rom != LCDTERM_ASCII ? rom : fitted;
}

static const struct strip *strip_of(const char *rom, u8 code)
{
	const struct strip *strip;

	for (strip = strips; strip < strips + ARRAY_SIZE(strips); strip++)
		if (strip->first == code - code % STRIP_CODES && !strcmp(strip->rom, rom))
			return strip;
	return NULL;
}

/* A strip that a chart leaves out is ASCII, or else blank. */
static u32 charted(enum lcdterm_rom rom, u8 code)
{
	const struct strip *strip = strip_of(lcdterm_rom_names[rom], code);

	if (strip)
		return strip->characters[code % STRIP_CODES];
	return code >= ' ' && code < 0x80 ? code : ' ';
}

static void draw_a00(u8 code, u8 *dots)
{
	const struct strip *strip = strip_of("a00", code);
	unsigned int row, col;
	const char *art;

	memset(dots, 0, LCDTERM_GLYPH_ROWS);
	for (row = 0; strip && row < LCDTERM_GLYPH_ROWS; row++) {
		art = strip->art + (row * STRIP_CODES + code % STRIP_CODES) * (GLYPH_WIDTH + 1);
		for (col = 0; col < GLYPH_WIDTH; col++)
			dots[row] = dots[row] << 1 | (art[col] == '#');
	}
}

static void draw_character(u32 ch, u8 *dots)
{
	static const u8 shade[] = { 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a };
	const wchar_t *undrawn = strip_of("undrawn", 0)->characters, *found = wcschr(undrawn, ch);
	unsigned int code;

	if (found)
		ch = strip_of("drawn-as", 0)->characters[found - undrawn];
	for (code = 0; code <= UCHAR_MAX; code++) {
		if (charted(LCDTERM_A00, code) == ch) {
			draw_a00(code, dots);
			return;
		}
	}
	memcpy(dots, lcdterm_font_dots(ch < EMOJI ? ch : ch - EMOJI + EMOJI_KEYS) ?: shade,
	       sizeof(shade));
}

/* Fill in the rows of dots of a cell that has @code. */
void shapes_dots(unsigned int row, unsigned int col, u8 code, u8 *dots)
{
	const struct panel *panel = machine_panel();
	u8 chip;

	lcdterm_layout_address(&panel->schematic.layout, row, col, &chip);
	if (code < LCDTERM_SLOTS)
		memcpy(dots, &panel->controller[chip].cgram[code * LCDTERM_GLYPH_ROWS],
		       LCDTERM_GLYPH_ROWS);
	else if (shown_rom() == LCDTERM_A00)
		draw_a00(code, dots);
	else
		draw_character(charted(shown_rom(), code), dots);
}

/*
 * Returns the character that was written, if the cell has its shape, and otherwise the one that
 * stands in for it. User glyph n is LCDTERM_RAW + n, as in a read of the display.
 */
u32 shapes_character(unsigned int row, unsigned int col)
{
	const struct lcdterm_snapshot *snap = machine_snapshot();
	enum lcdterm_rom rom = shown_rom();
	struct lcdterm_look look;
	struct lcdterm_spot spot;
	u8 chip, address;
	u32 owner, index;

	address = lcdterm_layout_address(&machine_panel()->schematic.layout, row, col, &chip);
	index = lcdterm_address_spot(snap->two_lines, address);
	if (!snap->display || index >= LCDTERM_DDRAM_SIZE || !snap->spot[chip][index].ch)
		return ' ';
	spot = snap->spot[chip][index];

	if (spot.code >= LCDTERM_FIRST_ROM_CODE) {
		look = lcdterm_font_look(rom, spot.ch, false);
		if (look.loss == LCDTERM_NO_LOSS && look.code == spot.code)
			return spot.ch;
		return lcdterm_rom_character(rom, spot.code) ?: charted(rom, spot.code);
	}
	if (spot.ch >= LCDTERM_FLOATING || lcdterm_is_raw(spot.ch))
		return LCDTERM_RAW + spot.ch % LCDTERM_SLOTS;
	owner = snap->slot[chip][spot.code].owner;
	if (owner == lcdterm_font_look(snap->rom, spot.ch, false).glyph)
		return spot.ch;
	return owner >= EMOJI_KEYS && owner < LCDTERM_RAW ? owner - EMOJI_KEYS + EMOJI : owner;
}
