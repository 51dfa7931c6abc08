/* SPDX-License-Identifier: GPL-2.0 */
/* The tables that tables.awk generates from the .txt files. They are private to this folder. */
#ifndef LCDTERM_DATA_H
#define LCDTERM_DATA_H

#include "chip/instructions.h"

struct lcdterm_pair {
	u16 key, value;
};

struct lcdterm_glyph {
	u16 key;
	u8 dots[LCDTERM_GLYPH_ROWS];
};

struct lcdterm_stand_in {
	u16 key, other;
	u8 loss;
};

struct lcdterm_composition {
	u16 key, base, mark;
};

/* @first and the @more code points after it. */
struct lcdterm_range {
	u32 first : 21;
	u32 more : 11;
};

/* An array of @count rows of @size bytes each, sorted by their first member. */
struct lcdterm_table {
	const void *rows;
	u16 count, size;
};

extern const struct lcdterm_table lcdterm_glyphs, lcdterm_twins, lcdterm_stand_ins;
extern const struct lcdterm_table lcdterm_compositions, lcdterm_capitals;
extern const struct lcdterm_table lcdterm_zero_widths, lcdterm_pictographs;
extern const struct lcdterm_table lcdterm_rom_a00, lcdterm_rom_a02, lcdterm_rom_western;
extern const struct lcdterm_table lcdterm_rom_cyrillic, lcdterm_rom_f05, lcdterm_rom_st7032;

u16 lcdterm_table_key(u32 ch);
const void *lcdterm_table_find(const struct lcdterm_table *table, u16 key);
bool lcdterm_table_covers(const struct lcdterm_table *ranges, u32 ch);

#endif
