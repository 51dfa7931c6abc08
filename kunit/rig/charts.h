/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_RIG_CHARTS_H
#define LCDTERM_RIG_CHARTS_H

#include <linux/types.h>

u32 rig_chart_character(bool a02, u8 code);

#endif
