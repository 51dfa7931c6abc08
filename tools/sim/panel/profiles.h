/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSIM_PROFILES_H
#define LCDSIM_PROFILES_H

#include <linux/types.h>

#define SIM_WAKE_UPS	3

/* After a transfer: when the busy flag clears, and when the next one is taken. */
struct sim_time {
	u32 flag_ns, ready_ns;
};

enum sim_dialect_name { SIM_HD44780, SIM_KS0073, SIM_ST7032, SIM_US2066 };

/* What one kind of controller does its own way. */
struct sim_profile {
	const char *name;

	/* These times hold at this clock, and scale with it. */
	u32 nominal_hz;
	struct sim_time instruction, data, clear, home;

	/* These do not. */
	u32 power_on_ns;
	u32 flag_valid_ns;
	/* After each function set that starts a chip whose reset has failed. */
	u32 wake_ns[SIM_WAKE_UPS];
	u8 wake_ups;

	/* Addresses in each of two lines. One line has twice as many. */
	u8 line_length;
	/* It has Winstar's mode and power instruction, and resynchronises on zeros. */
	bool winstar;
	enum sim_dialect_name dialect;
	/* It has I2C of its own, which can be read or not, and a reset that works at power-on. */
	bool serial, readable;
	/* Its ROMs by font table, if it is not made with a choice of masks. */
	const char *roms[4];
	/* How many codes from 0 on are the CGRAM's, if not 16. */
	u8 glyph_codes;
};

const struct sim_profile *sim_profile_find(const char *name);

#endif
