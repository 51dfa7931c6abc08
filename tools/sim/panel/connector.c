// SPDX-License-Identifier: GPL-2.0
/*
 * Models the panel's connector. It turns changes of the pins into transfers for the
 * controllers, and counts a violation for each breach of the bus timing and each time that two
 * sides drive the data lines. Faults that lose a strobe or flip its bits are injected here.
 */

#include "panel/chip.h"
#include "panel/connector.h"
#include "panel/light.h"

/* Each limit is the strictest in any of the controllers' datasheets, in nanoseconds. */
#define E_CYCLE		1200
#define E_HIGH		450
#define CONTROL_SETUP	100
#define CONTROL_HOLD	20
#define DATA_SETUP	195
#define DATA_HOLD	20
#define READ_DELAY	360

/* Just over the longest wait of a start-up. The rest of a longer gap between strobes is idle. */
#define LONGEST_WAIT	5100000

#define PINS_CONTROL	(PIN_RS | PIN_RW)

/* Returns the levels that the controllers see. A data line that nobody drives is pulled up. */
static u16 seen(const struct sim_panel *panel)
{
	u16 pins = (panel->levels & panel->driven) | (PINS_DATA & ~panel->driven);

	return (pins & panel->wired) | panel->unwired_levels;
}

/* Count a violation if less than @least nanoseconds lie between @since and @now. */
static void check(struct sim_panel *panel, enum sim_violation kind, u64 since, u64 now, u64 least)
{
	if (now < since + least)
		sim_violation(panel, kind);
}

static bool is_reading(const struct sim_panel *panel, u16 pins, unsigned int index)
{
	return panel->powered && (pins & PIN_RW) && (pins & PIN_E(index));
}

/* Whether the "lose" fault swallows this strobe. It swallows only one. */
static bool is_lost(struct sim_panel *panel, u64 now)
{
	if (!panel->lose)
		return false;
	panel->lose = false;
	panel->fault_at = now;
	return true;
}

static void latch(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 lines, u64 now)
{
	sim_chip_write(panel, chip, rs, lines ^ panel->flip, now);
	if (panel->flip)
		panel->fault_at = now;
	panel->flip = 0;
}

static void count_strobe(struct sim_panel *panel, u64 now)
{
	panel->count.strobes++;
	panel->count.active_ns += min_t(u64, now - panel->strobed_at, LONGEST_WAIT);
	panel->strobed_at = now;
	if (panel->countdown && !--panel->countdown)
		panel->counted_down(panel, now);
}

/* Latch a byte in a controller that has its own I2C. Each such byte counts as one strobe. */
void sim_serial_latch(struct sim_panel *panel, bool rs, u8 byte, u64 now)
{
	if (!is_lost(panel, now))
		latch(panel, panel->chip, rs, byte, now);
	count_strobe(panel, now);
}

static void enable_fell(struct sim_panel *panel, struct sim_chip *chip, u16 pins, u64 now)
{
	check(panel, SIM_PULSE, chip->rose_at, now, E_HIGH);
	chip->fell_at = now;
	if (!panel->powered || is_lost(panel, now))
		return;

	if (pins & PIN_RW) {
		sim_chip_read_end(panel, chip, pins & PIN_RS, now);
	} else {
		check(panel, SIM_DATA_SETUP, panel->data_at, now, DATA_SETUP);
		latch(panel, chip, pins & PIN_RS, pins, now);
	}
}

static void enable_rose(struct sim_panel *panel, struct sim_chip *chip, u16 pins, u64 now)
{
	check(panel, SIM_CYCLE, chip->rose_at, now, E_CYCLE);
	check(panel, SIM_SETUP, panel->control_at, now, CONTROL_SETUP);
	chip->rose_at = now;
	if (pins & PIN_RW)
		sim_chip_read_begin(panel, chip, pins & PIN_RS, now);
}

/* The host sets the pins' @levels, and which of them are @driven, all at the same instant. */
void sim_pins_set(struct sim_panel *panel, u16 levels, u16 driven, u64 now)
{
	u16 moved = (panel->levels ^ levels) | (panel->driven ^ driven);
	u16 old = seen(panel), new, changed;
	unsigned int i, drivers;
	bool strobed = false;

	panel->levels = levels;
	panel->driven = driven;
	new = seen(panel);
	changed = old ^ new;
	drivers = !!(driven & panel->wired & PINS_DATA);

	/* E latches the old levels as it falls. A pin that changes with it breaks a hold time. */
	for (i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];

		if (changed & old & PIN_E(i)) {
			enable_fell(panel, chip, old, now);
			strobed = true;
		}
		if ((changed & PINS_CONTROL) && (old & new & PIN_E(i)))
			sim_violation(panel, SIM_HOLD);
		else if (changed & PINS_CONTROL)
			check(panel, SIM_HOLD, chip->fell_at, now, CONTROL_HOLD);
		if ((changed & PINS_DATA) && !(old & PIN_RW))
			check(panel, SIM_DATA_HOLD, chip->fell_at, now, DATA_HOLD);
	}

	if (changed & PINS_CONTROL)
		panel->control_at = now;
	if (changed & PINS_DATA)
		panel->data_at = now;
	panel->count.rw_rises += !!(changed & new & PIN_RW);
	if (moved & (PIN_LIGHT | PINS_COLOR))
		sim_light_refresh(panel);

	for (i = 0; i < panel->chips; i++) {
		if (changed & new & PIN_E(i))
			enable_rose(panel, &panel->chip[i], new, now);
		drivers += is_reading(panel, new, i);
	}
	if (drivers > 1)
		sim_violation(panel, SIM_FIGHT);

	if (strobed)
		count_strobe(panel, now);
}

/* The host reads the pins in @wanted. */
u16 sim_pins_get(struct sim_panel *panel, u16 wanted, u64 now)
{
	u16 pins = seen(panel), inputs = PINS_DATA & panel->wired & ~panel->driven;
	u16 result = (panel->levels & panel->driven) | (pins & ~panel->driven);
	unsigned int i;

	for (i = 0; i < panel->chips && (wanted & inputs); i++) {
		if (!is_reading(panel, pins, i))
			continue;
		check(panel, SIM_READ_DELAY, panel->chip[i].rose_at, now, READ_DELAY);
		result &= ~inputs | panel->chip[i].output | (panel->stuck ? 0x80 : 0);
	}
	return result & wanted;
}
