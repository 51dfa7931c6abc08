/* SPDX-License-Identifier: GPL-2.0 */
/* A short list of an I2C chip's registers with a value for each, as tables give them. */
#ifndef LCDTERM_REGISTERS_H
#define LCDTERM_REGISTERS_H

#include <linux/types.h>

#define LCDTERM_REGISTERS_MAX	5

/* Each register is written or read in an I2C message of its own, in this order. */
struct lcdterm_registers {
	u8 count;
	struct {
		u8 reg, value;
	} entry[LCDTERM_REGISTERS_MAX];
};

static inline void lcdterm_registers_add(struct lcdterm_registers *list, u8 reg, u8 value)
{
	list->entry[list->count].reg = reg;
	list->entry[list->count++].value = value;
}

#endif
