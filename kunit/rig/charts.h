/* SPDX-License-Identifier: GPL-2.0 */
/* The character charts of the controllers' ROMs, independent of the driver's tables. */
#ifndef LCDTERM_RIG_CHARTS_H
#define LCDTERM_RIG_CHARTS_H

#include "font/roms.h"

u32 rig_chart_character(enum lcdterm_rom rom, u8 code);

#endif
