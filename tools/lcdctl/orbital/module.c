// SPDX-License-Identifier: GPL-2.0
/*
 * Models the cells and the cursor of a Matrix Orbital module. It does no input or output, and no
 * byte from a client can move the cursor out of the module's rows.
 */

#include <string.h>

#include "orbital/module.h"

#define TYPE_UNKNOWN	0xff

static const struct model {
	u8 cols, rows, type;
} models[] = {
	{ 8, 2, 0x01 },		/* LCD0821 */
	{ 16, 2, 0x34 },	/* LK162-12 */
	{ 16, 4, 0x04 },	/* LCD1641 */
	{ 20, 2, 0x08 },	/* LK202-25 */
	{ 20, 4, 0x09 },	/* LK204-25 */
	{ 40, 2, 0x33 },	/* LK402-12 */
	{ 40, 4, 0x0a },	/* LK404-55 */
};

void orbital_init(struct orbital_module *module, unsigned int rows, unsigned int cols)
{
	*module = (struct orbital_module) { .rows = rows, .cols = cols, .wrap = true };
	orbital_forget_levels(module);
	orbital_clear(module);
}

void orbital_forget_levels(struct orbital_module *module)
{
	module->lit = ORBITAL_UNSET;
	module->brightness = ORBITAL_UNSET;
	module->contrast = ORBITAL_UNSET;
}

void orbital_clear(struct orbital_module *module)
{
	memset(module->cell, ' ', sizeof(module->cell));
	orbital_move(module, 0, 0);
}

void orbital_move(struct orbital_module *module, int row, int col)
{
	module->at.row = clamp(row, 0, module->rows - 1);
	module->at.col = clamp(col, 0, module->cols - 1);
}

/* Move the cursor a cell forward or back. It wraps between rows, and from the last to the first. */
void orbital_step(struct orbital_module *module, int by)
{
	int cells = module->rows * module->cols;
	int cell = (module->at.row * module->cols + module->at.col + by + cells) % cells;

	orbital_move(module, cell / module->cols, cell % module->cols);
}

static void next_row(struct orbital_module *module)
{
	int last = module->rows - 1;

	if (module->at.row < last || !module->scroll) {
		orbital_move(module, (module->at.row + 1) % module->rows, 0);
		return;
	}
	memmove(module->cell[0], module->cell[1], last * sizeof(*module->cell));
	memset(module->cell[last], ' ', sizeof(*module->cell));
	orbital_move(module, last, 0);
}

/* Apply a byte of text, which is any byte that is not part of a command. */
void orbital_put(struct orbital_module *module, u8 byte)
{
	switch (byte) {
	case '\b':
		orbital_step(module, -1);
		module->cell[module->at.row][module->at.col] = ' ';
		break;
	case '\n':
		next_row(module);
		break;
	case '\f':
		orbital_clear(module);
		break;
	case '\r':
		module->at.col = 0;
		break;
	default:
		if (module->at.col == module->cols && module->wrap)
			next_row(module);
		if (module->at.col < module->cols)
			module->cell[module->at.row][module->at.col++] = byte;
	}
}

/* Returns the type number by which a client knows a model of this size. */
u8 orbital_type(const struct orbital_module *module)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (models[i].cols == module->cols && models[i].rows == module->rows)
			return models[i].type;
	return TYPE_UNKNOWN;
}
