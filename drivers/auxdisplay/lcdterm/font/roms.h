/* SPDX-License-Identifier: GPL-2.0 */
/* The character ROMs that the driver knows, and their codes. */
#ifndef LCDTERM_ROMS_H
#define LCDTERM_ROMS_H

#include "chip/instructions.h"

enum lcdterm_rom {
	LCDTERM_A00,
	LCDTERM_A02,
	LCDTERM_WESTERN,
	LCDTERM_CYRILLIC,
	LCDTERM_F05,
	LCDTERM_ST7032,
	LCDTERM_ASCII,
	LCDTERM_ROMS
};

/* In the order of enum lcdterm_rom, ended by NULL. */
extern const char * const lcdterm_rom_names[];

/* Whether every ROM has this character, at its ASCII code. */
static inline bool lcdterm_is_in_every_rom(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

int lcdterm_rom_code(enum lcdterm_rom rom, u16 ch);
u32 lcdterm_rom_character(enum lcdterm_rom rom, u8 code);
u8 lcdterm_rom_font_table(enum lcdterm_rom rom, const struct lcdterm_controller *ctl);
enum lcdterm_rom lcdterm_rom_in_effect(enum lcdterm_rom rom, const struct lcdterm_controller *ctl);

#endif
