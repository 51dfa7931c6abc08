/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated character LCD, written from the datasheets. It must share no code
 * with the driver, or it would agree with the driver's mistakes.
 */
#ifndef LCDSIM_STATE_H
#define LCDSIM_STATE_H

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>

#include "panel/profiles.h"

/* The connector: a GPIO line each, and a bit each in a set of pins. */
#define PINS_DATA	GENMASK(7, 0)
#define PIN_RS		BIT(8)
#define PIN_RW		BIT(9)
#define PIN_E(chip)	BIT(10 + (chip))
#define PIN_LIGHT	BIT(12)
#define SIM_PINS	13
#define SIM_MAX_LINES	32

#define SIM_CHIPS	2
#define SIM_SEGMENTS	4
#define SIM_CELLS	160
/* A cell that no controller drives. */
#define SIM_DARK	0x100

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

	/* The first half of a transfer on four lines. */
	bool half_done;
	u8 half;
	u8 output;
	bool saw_ready;
	u64 flag_valid_at, flag_clears_at, ready_at;
	/* Function sets that it still needs, after a reset that has failed. */
	u8 asleep;

	/* The cursor on the glass, or 0: now, and when the counters were zeroed. */
	u16 mark, first_mark;
	u64 mark_left_at;

	/* WS0010 only. */
	u8 zeros;
	bool text_mode;
	u8 font_table;

	u64 rose_at, fell_at;
};

/* Cells that follow each other on the glass and on one controller's line. */
struct sim_segment {
	u32 chip, address, length;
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
	SIM_VIOLATIONS
};

struct sim_counters {
	u32 violation[SIM_VIOLATIONS];
	u32 strobes, instructions, data, reads, clears, undefined;
	u32 rw_rises, light_changes, mode_changes, cell_changes, reshapes;
	/* The cursor shown elsewhere or in another style, and not shown where it was. */
	u32 cursor_strays;
	u64 cursor_away_ns, longest_away_ns;
	u32 messages;
	u64 longest_message_ns, wire_ns;
	/* The time between strobes, less any pause beyond the longest wake-up wait. */
	u64 active_ns;
};

struct sim_pwm {
	u64 duty, period;
};

enum { SIM_PWM_CONTRAST, SIM_PWM_LIGHT, SIM_PWMS };

/* The pin of the connector that each line goes to, if below SIM_PINS. */
struct sim_route {
	u32 count, pin[SIM_MAX_LINES];
};

/* An expander between the host and the connector. A PCF8574 has only the output latch. */
struct sim_backpack {
	u32 address, clock_hz, functionality;
	struct sim_route port;
	bool mcp23008, unplugged;
	u8 reg[11], pointer;
	/* Bytes until one is not acknowledged. */
	u32 nack;
};

struct sim_panel {
	struct device *dev;
	spinlock_t lock; /* protects all that changes after probe */

	/* How it is built and wired. */
	u32 columns, cells, chips, nr_segments;
	struct sim_segment segment[SIM_SEGMENTS];
	const struct sim_profile *profile;
	/* The name of its mask, which only the viewer needs. */
	const char *rom;
	u32 oscillator_hz;
	struct sim_route header;
	u16 wired;
	u8 unwired_levels;
	bool clear_strays, light_active_low, light_dimmed, posted;

	struct sim_chip chip[SIM_CHIPS];
	u16 glass[SIM_CELLS];
	u64 changed_at;
	struct sim_pwm pwm[SIM_PWMS];
	struct sim_backpack backpack;
	struct sim_counters count;

	/* The host's side of the connector. */
	u16 levels, driven;
	u64 control_at, data_at, landed_at, strobed_at;
	u8 sampled;

	/* Faults. */
	struct rnd_state random;
	bool powered, stuck, lose, injecting;
	u8 flip;
	/* Strobes until the connector calls counted_down(). */
	u32 countdown;
	void (*counted_down)(struct sim_panel *panel, u64 now);
	char deferred[48];
	u64 fault_at;
};

/* What a fault does to the panel is not the driver's doing. */
static inline void sim_violation(struct sim_panel *panel, enum sim_violation kind)
{
	if (!panel->injecting)
		panel->count.violation[kind]++;
}

#endif
