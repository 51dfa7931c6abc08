/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_GLYPH_H
#define LCDCTL_GLYPH_H

#include "common/device.h"

void glyph_define(struct device *device, unsigned int slot, const u8 *dots);

#endif
