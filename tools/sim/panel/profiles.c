// SPDX-License-Identifier: GPL-2.0
/*
 * The timing and features of each simulated controller. The figures come from the makers'
 * datasheets and never from the driver. Documentation/simulator.md names the source of each.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "panel/profiles.h"

#define HITACHI_START	.power_on_ns = 40000000, .wake_ups = 3, .wake_ns = { 4100000, 100000 }
/* Newhaven, which makes the modules, asks for longer waits than Sunplus, which copies Hitachi's. */
#define NEWHAVEN_START	.power_on_ns = 40000000, .wake_ups = 3, \
			.wake_ns = { 5000000, 160000, 160000 }
/*
 * The datasheet lets a host wait either for the listed time, or for half a clock period
 * (1852 ns) after the busy flag clears. Both can be right only if the flag clears that much
 * early.
 */
#define KS0066U_TIMES	.nominal_hz = 270000, \
			.instruction = { 39000 - 1852, 39000 }, .data = { 43000 - 1852, 43000 }, \
			.clear = { 1530000 - 1852, 1530000 }, .home = { 1530000 - 1852, 1530000 }

static const struct sim_profile profiles[] = {
	{
		.name = "hd44780u",
		.nominal_hz = 270000,
		.instruction = { 37000, 37000 },
		/* The address counter moves 1.5 periods after the flag has cleared. */
		.data = { 37000, 42556 },
		.clear = { 1520000, 1520000 },
		.home = { 1520000, 1520000 },
		HITACHI_START,
		.line_length = 40,
	}, {
		.name = "splc780d",
		.nominal_hz = 270000,
		.instruction = { 38000, 38000 },
		.data = { 38000, 38000 },
		.clear = { 1520000, 1520000 },
		.home = { 1520000, 1520000 },
		NEWHAVEN_START,
		.line_length = 40,
	}, {
		/* The SPLC780D at its slowest, between -20 and 75 degrees Celsius. */
		.name = "splc780d-outdoors",
		.nominal_hz = 270000,
		.instruction = { 100000, 100000 },
		.data = { 100000, 100000 },
		.clear = { 4100000, 4100000 },
		.home = { 4100000, 4100000 },
		NEWHAVEN_START,
		.line_length = 40,
	}, {
		.name = "ks0066u",
		KS0066U_TIMES,
		HITACHI_START,
		.line_length = 40,
	}, {
		.name = "st7066u",
		.nominal_hz = 270000,
		.instruction = { 37000, 37000 },
		.data = { 37000, 37000 },
		.clear = { 1520000, 1520000 },
		.home = { 1520000, 1520000 },
		HITACHI_START,
		.flag_valid_ns = 80000,
		.line_length = 40,
	}, {
		/* The datasheet lists every time as 0, except that of a clear. */
		.name = "ws0010",
		.nominal_hz = 250000,
		.clear = { 6200000, 6200000 },
		.power_on_ns = 500000000,
		.line_length = 64,
		.winstar = true,
		/* English-Japanese, Western European I, English-Russian, Western European II. */
		.roms = { "a00", "f05", "cyrillic", "western" },
	}, {
		.name = "ks0073",
		KS0066U_TIMES,
		HITACHI_START,
		.line_length = 40,
		.dialect = SIM_KS0073,
		.roms = { "ks0073" },
	}, {
		.name = "aip31068",
		KS0066U_TIMES,
		.power_on_ns = 50000000,
		.line_length = 40,
		.serial = true,
		.reset_works = true,
	}, {
		.name = "st7032",
		.nominal_hz = 380000,
		.instruction = { 26300, 26300 },
		.data = { 26300, 26300 },
		.clear = { 1080000, 1080000 },
		.home = { 1080000, 1080000 },
		.power_on_ns = 40000000,
		.line_length = 40,
		.dialect = SIM_ST7032,
		.serial = true,
		.reset_works = true,
		.roms = { "st7032" },
		.glyph_codes = 8,
	}, {
		/*
		 * The datasheet has no execution times. These are the longest that, at the
		 * slowest clock, still allow a stream of bytes at 400 kHz, and Newhaven's
		 * start-up at 100 kHz, which does not wait after a clear.
		 */
		.name = "us2066",
		.nominal_hz = 505000,
		.instruction = { 19800, 19800 },
		.data = { 19800, 19800 },
		.clear = { 250000, 250000 },
		.home = { 250000, 250000 },
		.power_on_ns = 1100000,
		.line_length = 40,
		.dialect = SIM_US2066,
		.serial = true,
		.reset_works = true,
		.readable = true,
		.roms = { "us2066-a", "us2066-b", "us2066-c" },
	},
};

const struct sim_profile *sim_profile_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(profiles); i++)
		if (!strcmp(name, profiles[i].name))
			return &profiles[i];
	return NULL;
}
