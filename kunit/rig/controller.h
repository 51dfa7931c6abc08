/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_RIG_CONTROLLER_H
#define LCDTERM_RIG_CONTROLLER_H

#include <linux/types.h>

/* A controller on four lines, with the others grounded, strobe by strobe. */
struct rig_chip {
	u8 ddram[128];
	u8 cgram[64];
	u8 counter;
	bool in_cgram;
	bool two_lines;
	bool eight_bit;
	bool half_done;
	u8 half;
	/* The last of these instructions, whole. */
	u8 control;
	u8 entry_mode;
	bool shifted;
	/* A write has spoilt what the next read gets, until an address is set. */
	bool stale;
	/* Function sets that it needs before it heeds anything else. */
	u8 asleep;

	/* Changes to a glyph that a cell was showing, and to the line mode. */
	unsigned int reshapes;
	unsigned int blinks;
	bool used_undefined_address;
};

void rig_chip_strobe(struct rig_chip *chip, bool rs, u8 nibble);
u8 rig_chip_read(struct rig_chip *chip);
void rig_chip_scramble(struct rig_chip *chip, u8 seed);
bool rig_chip_shows_slot(const struct rig_chip *chip, unsigned int slot);

#endif
