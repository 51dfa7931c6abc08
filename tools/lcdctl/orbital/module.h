/* SPDX-License-Identifier: GPL-2.0 */
/* The state of an emulated Matrix Orbital module, and the edits that a client can make. */
#ifndef LCDCTL_ORBITAL_MODULE_H
#define LCDCTL_ORBITAL_MODULE_H

#include "screen/screen.h"

#define ORBITAL_MAX_COLS	LCDTERM_DDRAM_SIZE
/* A setting has this value until the client makes it. */
#define ORBITAL_UNSET		(-1)

struct orbital_place {
	u8 row, col;
};

/* What a Matrix Orbital module would show. Places count from 0. */
struct orbital_module {
	u8 rows, cols;
	u8 cell[LCDTERM_MAX_ROWS][ORBITAL_MAX_COLS];
	u8 glyph[LCDTERM_SLOTS][LCDTERM_GLYPH_ROWS];
	/* Where text goes. The column is past the row once text has filled it. */
	struct orbital_place at;
	/* While @pinned, the cursor is shown here, and not where text goes. */
	struct orbital_place pin;
	bool pinned;
	bool wrap, scroll, underline, blink;
	/* @lit says whether the light is on, and the two levels are in percent. */
	int lit, brightness, contrast;
};

void orbital_init(struct orbital_module *module, unsigned int rows, unsigned int cols);
void orbital_forget_levels(struct orbital_module *module);
void orbital_clear(struct orbital_module *module);
void orbital_move(struct orbital_module *module, int row, int col);
void orbital_step(struct orbital_module *module, int by);
void orbital_put(struct orbital_module *module, u8 byte);
u8 orbital_type(const struct orbital_module *module);

#endif
