/* SPDX-License-Identifier: GPL-2.0 */
/* A profile describes one kind of controller to the simulator. */
#ifndef LCDSIM_PROFILES_H
#define LCDSIM_PROFILES_H

#include <linux/types.h>

#define SIM_WAKE_UPS	3

/* The time from a transfer until the busy flag clears, and until the next one is accepted. */
struct sim_time {
	u32 flag_ns, ready_ns;
};

enum sim_dialect_name { SIM_HD44780, SIM_KS0073, SIM_ST7032, SIM_US2066 };

/* The ways in which one kind of controller differs from the others. */
struct sim_profile {
	const char *name;

	/* These times hold at this clock, and scale with it. */
	u32 nominal_hz;
	struct sim_time instruction, data, clear, home;

	/* These times do not depend on the clock. */
	u32 power_on_ns;
	u32 flag_valid_ns;
	/* After a failed reset it needs @wake_ups function sets, each followed by its wait. */
	u32 wake_ns[SIM_WAKE_UPS];
	u8 wake_ups;

	/* The DDRAM addresses in each line, in two-line mode. One-line mode has twice as many. */
	u8 line_length;
	/* It is a WS0010, with font tables, a mode and power instruction, and resync on zeros. */
	bool winstar;
	enum sim_dialect_name dialect;
	/* It has an I2C interface of its own, and the host can read through that interface. */
	bool serial, readable;
	/* Its reset circuit works at power-on, so it starts in the datasheet's modes. */
	bool reset_works;
	/* The names of its ROMs, by font table. Empty if the device tree chooses the ROM. */
	const char *roms[4];
	/* How many character codes, from 0 on, show CGRAM glyphs. 0 stands for the usual 16. */
	u8 glyph_codes;
};

const struct sim_profile *sim_profile_find(const char *name);

#endif
