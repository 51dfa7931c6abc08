// SPDX-License-Identifier: GPL-2.0
/* The character ROMs: what each holds, and how a controller that has several selects it. */

#include "font/data.h"
#include "font/roms.h"

static const struct lcdterm_table nothing_more;

static const struct rom {
	const struct lcdterm_table *codes;
	/* FT1 and FT0 of a WS0010. */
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

/* The code that shows this very character, or -1. No ROM has an emoji. */
int lcdterm_rom_code(enum lcdterm_rom rom, u16 ch)
{
	const struct lcdterm_pair *found;

	if (lcdterm_is_in_every_rom(ch))
		return ch;
	found = lcdterm_table_find(roms[rom].codes, ch);
	return found ? found->value : -1;
}

/* The character that a code shows, or 0 if it has no name here. */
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

/* The low bits of function set. Other controllers get none, as a MELT's would turn a page. */
u8 lcdterm_rom_font_table(enum lcdterm_rom rom, const struct lcdterm_controller *ctl)
{
	return ctl->model->font_tables ? roms[rom].font_table : 0;
}

/* @rom, or the one that stays in use if it cannot be selected: FT0 is forbidden on four lines. */
enum lcdterm_rom lcdterm_rom_in_effect(enum lcdterm_rom rom, const struct lcdterm_controller *ctl)
{
	return lcdterm_rom_font_table(rom, ctl) & 1 && !ctl->eight_bit ? LCDTERM_A00 : rom;
}
