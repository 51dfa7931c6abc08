/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The state of a simulated character LCD, which all parts of the simulator share.
 *
 * The simulator is written from the datasheets. It must share no code with the driver, or it
 * would agree with the driver's mistakes.
 */
#ifndef LCDSIM_STATE_H
#define LCDSIM_STATE_H

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>

#include "panel/profiles.h"

/* The pins of the connector, as bits in a mask. */
#define PINS_DATA	GENMASK(7, 0)
#define PIN_RS		BIT(8)
#define PIN_RW		BIT(9)
#define PIN_E(chip)	BIT(10 + (chip))
#define PIN_LIGHT	BIT(12)
/* The cathodes of an RGB light, whose anode is at the supply: red, green and blue. */
#define PIN_COLOR(n)	BIT(13 + (n))
#define PINS_COLOR	GENMASK(15, 13)
#define SIM_PINS	16
#define PINS_ALL	GENMASK(SIM_PINS - 1, 0)
#define SIM_MAX_LINES	32

#define SIM_CHIPS	2
#define SIM_SEGMENTS	4
#define SIM_CELLS	160
/* A cell that no controller drives. */
#define SIM_DARK	0x100

/* Modes in which the glass does not show its cells plainly, upright and in order. */
enum sim_distortion {
	SIM_SIX_DOTS,
	SIM_INVERTED_CURSOR,
	SIM_DOUBLE_HEIGHT,
	SIM_REVERSED,
	SIM_MIRRORED,
	SIM_SCROLLED,
	SIM_SHUFFLED,
	SIM_FADING,
};

struct sim_st7032 {
	bool booster, follower;
	u8 ratio;
};

struct sim_us2066 {
	/* The instruction that waits for its argument, or 0. */
	u8 opcode;
	bool started;
};

/* Times are on the kernel's monotonic clock, in nanoseconds. */
struct sim_chip {
	u8 ddram[128];
	u8 cgram[64];
	u8 counter;
	u8 data_register;
	u8 shift;
	bool in_cgram;
	bool increment, auto_shift;
	bool display, cursor, blink;
	bool eight_bit, two_lines, tall_font;

	/*
	 * On a 4-bit bus, the first nibble of a byte has been transferred. A write keeps it in
	 * @half.
	 */
	bool half_done;
	u8 half;
	u8 output;
	bool saw_ready;
	u64 flag_valid_at, flag_clears_at, ready_at;
	/* How many function sets it still needs before it works, after a failed reset. */
	u8 asleep;

	/*
	 * The cursor's place and style on the glass, or 0 if it does not show. @first_mark is
	 * its value when the counters were last zeroed.
	 */
	u16 mark, first_mark;
	u64 mark_left_at;

	/* WS0010 only. */
	u8 zeros;
	bool text_mode;

	/* Which of its ROMs is selected, and how many codes from 0 on show CGRAM glyphs. */
	u8 font_table, glyph_codes;

	/* The state of the dialects. The bits RE, IS and SD select an instruction set. */
	bool re, is, sd;
	bool more_lines, in_icons, quarter_bias;
	u8 distorted, contrast, clock_percent;
	u32 v0_mv;
	/* The glass is blank while it has no drive voltage, and until @lit_at if that is not 0. */
	bool undriven;
	u64 lit_at;
	struct sim_st7032 st7032;
	struct sim_us2066 us2066;

	u64 rose_at, fell_at;
};

/* Cells that follow each other on the glass and on one controller's line. */
struct sim_segment {
	u32 chip, line, offset, length;
};

enum sim_violation {
	SIM_BUSY,
	SIM_CYCLE,
	SIM_PULSE,
	SIM_SETUP,
	SIM_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_READ_DELAY,
	SIM_EARLY_POLL,
	SIM_FIGHT,
	SIM_OVERDRIVE,
	SIM_UNSETTLED,
	SIM_VIOLATIONS
};

struct sim_counters {
	u32 violation[SIM_VIOLATIONS];
	u32 strobes, instructions, data, reads, clears, undefined;
	u32 rw_rises, light_changes, mode_changes, cell_changes, reshapes;
	/*
	 * How often the cursor has shown in a wrong place or style, and how long it was missing
	 * from the right one.
	 */
	u32 cursor_strays;
	u64 cursor_away_ns, longest_away_ns;
	u32 messages, written, bystander_writes, bystander_changes;
	/* Writes that began with a repeated start. */
	u32 chained_writes;
	u64 longest_message_ns, wire_ns;
	/* The total time between strobes. No gap counts for more than a start-up's longest wait. */
	u64 active_ns;
	/* When a cell first changed after the counters were zeroed. */
	u64 first_change_at;
};

struct sim_pwm {
	u64 duty, period;
};

enum { SIM_PWM_CONTRAST, SIM_PWM_LIGHT, SIM_PWMS };

/* Where each line is wired to. A value below SIM_PINS is a pin of the connector. */
struct sim_route {
	u32 count, pin[SIM_MAX_LINES];
};

struct sim_panel {
	struct device *dev;
	spinlock_t lock; /* protects all that changes after probe */

	/* How it is built and wired. */
	u32 columns, cells, chips, nr_segments;
	struct sim_segment segment[SIM_SEGMENTS];
	const struct sim_profile *profile;
	/* The name of its character ROM. It is only reported, for programs that draw the glass. */
	const char *rom;
	u32 oscillator_hz, supply_mv, glyph_codes;
	struct sim_route header;
	u16 wired;
	u8 unwired_levels;
	bool clear_strays, light_active_low, light_dimmed, posted, sequential_segments;
	/* PIN_LIGHT carries the light's current to ground, with no transistor. */
	bool light_sunk;
	/* The colour pins go through transistors, so each LED is lit while its pin is high. */
	bool colors_switched;
	/* The colour pins drive an LED beside the glass, and not the light behind it. */
	bool separate_led;

	struct sim_chip chip[SIM_CHIPS];
	u16 glass[SIM_CELLS];
	u64 changed_at;
	struct sim_pwm pwm[SIM_PWMS];
	/* The light's actual colour, and the colour that a chip on the board sets, if one does. */
	u8 rgb[3], driven_rgb[3];
	bool light_driven;
	/*
	 * The chips on its I2C bus, or NULL, and the output latch of the unrelated PCF8574
	 * there.
	 */
	struct sim_board *board;
	u8 bystander;
	struct sim_counters count;

	/* The host's side of the connector. */
	u16 levels, driven;
	u64 control_at, data_at, landed_at, strobed_at;
	u8 sampled;

	/* Faults. */
	struct rnd_state random;
	bool powered, stuck, lose, injecting, pwm_fails;
	u8 flip;
	/* Strobes until the connector calls counted_down(). */
	u32 countdown;
	void (*counted_down)(struct sim_panel *panel, u64 now);
	char deferred[48];
	u64 fault_at;
	/* The host panics when this expires. NULL without the property watch-panic. */
	struct hrtimer *panic_timer;
	/* When one of the board's buttons was last pressed or released. */
	u64 button_at;
};

/* Count a violation, unless an injected fault is causing it and so the driver is not to blame. */
static inline void sim_violation(struct sim_panel *panel, enum sim_violation kind)
{
	if (!panel->injecting)
		panel->count.violation[kind]++;
}

#endif
