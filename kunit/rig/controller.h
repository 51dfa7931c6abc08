/* SPDX-License-Identifier: GPL-2.0 */
/* An untimed model of one controller, which is driven a strobe at a time. */
#ifndef LCDTERM_RIG_CONTROLLER_H
#define LCDTERM_RIG_CONTROLLER_H

#include <linux/types.h>

/* A controller that is wired by four data lines, with the other four grounded. */
struct rig_chip {
	u8 ddram[128];
	u8 cgram[64];
	u8 counter;
	bool in_cgram;
	bool two_lines;
	bool eight_bit;
	bool half_done;
	u8 half;
	/* The last display control and entry mode instructions, as whole bytes. */
	u8 control;
	u8 entry_mode;
	bool shifted;
	/* There has been a write since the address was set, so a read would give the wrong byte. */
	bool stale;
	/* How many function sets it still needs before it obeys any other instruction. */
	u8 asleep;

	/* How often a glyph has changed while a cell showed it, and how often the line mode has. */
	unsigned int reshapes;
	unsigned int blinks;
	bool used_undefined_address;
};

void rig_chip_strobe(struct rig_chip *chip, bool rs, u8 nibble);
u8 rig_chip_read(struct rig_chip *chip);
void rig_chip_scramble(struct rig_chip *chip, u8 seed);
bool rig_chip_shows_slot(const struct rig_chip *chip, unsigned int slot);

#endif
