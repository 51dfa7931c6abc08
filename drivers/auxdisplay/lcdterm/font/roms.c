// SPDX-License-Identifier: GPL-2.0
/*
 * Maps between Unicode characters and the codes of each character ROM, as roms.txt lists them.
 * It also knows how a controller with several ROMs, such as the WS0010, selects one.
 */

#include "font/data.h"
#include "font/roms.h"

static const struct lcdterm_table nothing_more;

static const struct rom {
	const struct lcdterm_table *codes;
	/* The bits FT1 and FT0 of the function set instruction, which select it on a WS0010. */
	u8 font_table;
} roms[] = {
	[LCDTERM_A00] = { &lcdterm_rom_a00 },
	[LCDTERM_A02] = { &lcdterm_rom_a02 },
	[LCDTERM_WESTERN] = { &lcdterm_rom_western, 3 },
	[LCDTERM_CYRILLIC] = { &lcdterm_rom_cyrillic, 2 },
	[LCDTERM_F05] = { &lcdterm_rom_f05, 1 },
	[LCDTERM_ST7032] = { &lcdterm_rom_st7032 },
	[LCDTERM_ASCII] = { &nothing_more },
};

const char * const lcdterm_rom_names[] = {
	"a00", "a02", "western", "cyrillic", "f05", "st7032", "ascii", NULL
};

/* Returns the code for exactly this character, or -1. No ROM has an emoji, so 16 bits do. */
int lcdterm_rom_code(enum lcdterm_rom rom, u16 ch)
{
	const struct lcdterm_pair *found;

	if (lcdterm_is_in_every_rom(ch))
		return ch;
	found = lcdterm_table_find(roms[rom].codes, ch);
	return found ? found->value : -1;
}

/* Returns the character that a code shows, or 0 if roms.txt does not list the code. */
u32 lcdterm_rom_character(enum lcdterm_rom rom, u8 code)
{
	const struct lcdterm_pair *row = roms[rom].codes->rows;
	unsigned int i;

	if (lcdterm_is_in_every_rom(code))
		return code;
	for (i = 0; i < roms[rom].codes->count; i++)
		if (row[i].value == code)
			return row[i].key;
	return 0;
}

/*
 * Returns the low bits of the function set instruction that select @rom. They are 0 for a
 * controller with only one ROM, because on MELT's they would switch to another code page.
 */
u8 lcdterm_rom_font_table(enum lcdterm_rom rom, const struct lcdterm_controller *ctl)
{
	return ctl->model->font_tables ? roms[rom].font_table : 0;
}

/*
 * Returns @rom, or the ROM that stays in use if @rom cannot be selected. The WS0010's datasheet
 * forbids setting FT0 on a 4-bit bus.
 */
enum lcdterm_rom lcdterm_rom_in_effect(enum lcdterm_rom rom, const struct lcdterm_controller *ctl)
{
	return lcdterm_rom_font_table(rom, ctl) & 1 && !ctl->eight_bit ? LCDTERM_A00 : rom;
}
