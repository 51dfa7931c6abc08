/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_REGISTERS_H
#define LCDTERM_REGISTERS_H

#include <linux/types.h>

#define LCDTERM_WRITES_MAX	5

/* Writes to the registers of an I2C chip, each in a message of its own. */
struct lcdterm_writes {
	u8 len;
	struct {
		u8 reg, value;
	} write[LCDTERM_WRITES_MAX];
};

#endif
