/* SPDX-License-Identifier: GPL-2.0 */
/* The interface for controllers whose instruction set differs from the HD44780's. */
#ifndef LCDSIM_DIALECT_H
#define LCDSIM_DIALECT_H

#include "panel/state.h"

/* What a controller adds to the HD44780's instructions, or does in their place. */
struct sim_dialect {
	/* Reset the dialect's own state. If the reset has @failed, the random @noise sets it. */
	void (*reset)(struct sim_panel *panel, struct sim_chip *chip, u32 noise, bool failed);
	/* Execute a byte, or return false if it means the same as on an HD44780. */
	bool (*take)(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now);
};

extern const struct sim_dialect sim_ks0073, sim_st7032, sim_us2066;

static inline void sim_distort(struct sim_chip *chip, enum sim_distortion kind, bool on)
{
	chip->distorted = (chip->distorted & ~BIT(kind)) | on << kind;
}

/* The KS0073 and the US2066 have this instruction in common. */
static inline void sim_set_extended_function(struct sim_chip *chip, u8 byte)
{
	sim_distort(chip, SIM_SIX_DOTS, byte & 0x04);
	sim_distort(chip, SIM_INVERTED_CURSOR, byte & 0x02);
	chip->more_lines = byte & 0x01;
}

#endif
