/* SPDX-License-Identifier: GPL-2.0 */
/* What each cell of the simulated glass shows: as dots, and as a character. */
#ifndef LCDCTL_SHAPES_H
#define LCDCTL_SHAPES_H

#include "font/roms.h"

void shapes_init(enum lcdterm_rom rom);
void shapes_dots(unsigned int row, unsigned int col, u8 code, u8 *dots);
u32 shapes_character(unsigned int row, unsigned int col);

#endif
