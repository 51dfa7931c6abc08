// SPDX-License-Identifier: GPL-2.0
/* The controller: its registers, its memories and the time that it takes. */

#include <linux/math64.h>
#include <linux/string.h>

#include "panel/chip.h"
#include "panel/glass.h"

/* In tenths of an oscillator period. */
#define INSTRUCTION_TIME	105
#define DATA_TIME		116
#define CLEAR_TIME		4130
#define AFTER_READY_TIME	5

#define WS0010_CLEAR_NS		6200000
#define STRAY_ADDRESS		0x45

static u64 duration(const struct sim_panel *panel, unsigned int tenths)
{
	return div_u64(tenths * 100000000ULL, panel->oscillator_hz);
}

/* The internal reset circuit. */
void sim_chip_reset(struct sim_panel *panel, struct sim_chip *chip, u64 ready_at)
{
	*chip = (struct sim_chip) {
		.increment = true,
		.eight_bit = true,
		.text_mode = !panel->ws0010,
		.busy_until = ready_at,
	};
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	prandom_bytes_state(&panel->random, chip->cgram, sizeof(chip->cgram));
}

static u8 *addressed(struct sim_chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->counter] : &chip->ddram[chip->counter];
}

static bool address_defined(const struct sim_chip *chip)
{
	if (chip->in_cgram)
		return true;
	return chip->two_lines ? (chip->counter & 0x3f) <= 0x27 : chip->counter <= 0x4f;
}

static void move_counter(struct sim_chip *chip, bool up)
{
	u8 last = chip->two_lines ? 0x67 : 0x4f, at = chip->counter;

	if (chip->in_cgram)
		chip->counter = (at + (up ? 1 : -1)) & 0x3f;
	else if (at == (up ? last : 0x00))
		chip->counter = up ? 0x00 : last;
	else if (chip->two_lines && at == (up ? 0x27 : 0x40))
		chip->counter = up ? 0x40 : 0x27;
	else
		chip->counter = (at + (up ? 1 : -1)) & 0x7f;
}

static void move_display(struct sim_chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : 79)) % 80;
}

static void point_at(struct sim_chip *chip, bool cgram, u8 address)
{
	chip->in_cgram = cgram;
	chip->counter = address;
	chip->data_register = *addressed(chip);
}

static void write_data(struct sim_panel *panel, struct sim_chip *chip, u8 byte, u64 now)
{
	u8 old = *addressed(chip);

	panel->count.undefined += !address_defined(chip);
	*addressed(chip) = byte;
	/* So a read straight after a write gets this, not the next cell. */
	chip->data_register = byte;

	if (chip->in_cgram) {
		if ((old ^ byte) & 0x1f)
			sim_glass_glyph_changed(panel, chip, chip->counter, now);
	} else if (chip->auto_shift) {
		move_display(chip, chip->increment);
		sim_glass_refresh(panel, now);
	} else {
		sim_glass_cell_written(panel, chip, chip->counter, now);
	}
	move_counter(chip, chip->increment);
}

static void set_function(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	/* Once on four lines, a WS0010 stays there until it loses power. */
	if (!panel->ws0010 || chip->eight_bit)
		chip->eight_bit = byte & 0x10;
	chip->two_lines = byte & 0x08;
	chip->tall_font = byte & 0x04;
}

static void shift(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	if (panel->ws0010 && (byte & 0x03) == 0x03) {
		chip->text_mode = (byte & 0x0c) == 0x04;
	} else if (byte & 0x08) {
		move_display(chip, !(byte & 0x04));
	} else {
		move_counter(chip, byte & 0x04);
		chip->data_register = *addressed(chip);
	}
}

/* Returns how long it takes. */
static u64 run_instruction(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	if (byte & 0x80) {
		point_at(chip, false, byte & 0x7f);
	} else if (byte & 0x40) {
		point_at(chip, true, byte & 0x3f);
	} else if (byte & 0x20) {
		set_function(panel, chip, byte);
	} else if (byte & 0x10) {
		shift(panel, chip, byte);
	} else if (byte & 0x08) {
		chip->display = byte & 0x04;
		chip->cursor = byte & 0x02;
		chip->blink = byte & 0x01;
	} else if (byte & 0x04) {
		chip->increment = byte & 0x02;
		chip->auto_shift = byte & 0x01;
	} else if (byte & 0x02) {
		point_at(chip, false, 0);
		chip->shift = 0;
		return duration(panel, CLEAR_TIME);
	} else if (byte & 0x01) {
		panel->count.clears++;
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		point_at(chip, false, panel->clear_strays ? STRAY_ADDRESS : 0);
		chip->shift = 0;
		chip->increment = true;
		return panel->ws0010 ? WS0010_CLEAR_NS : duration(panel, CLEAR_TIME);
	}
	return duration(panel, INSTRUCTION_TIME);
}

/* "Initialising by instruction" has longer waits after its first two steps. */
static u64 wake_up_time(struct sim_chip *chip, bool rs, u8 byte)
{
	static const u64 wait_ns[] = { 4100000, 100000 };

	if (rs || (byte & 0xf0) != 0x30)
		chip->wake_ups = ARRAY_SIZE(wait_ns);
	return chip->wake_ups < ARRAY_SIZE(wait_ns) ? wait_ns[chip->wake_ups++] : 0;
}

/* All the state besides the memories that decides what the glass shows. */
static u32 visible_modes(const struct sim_chip *chip)
{
	return chip->shift << 8 | chip->display << 5 | chip->cursor << 4 | chip->blink << 3 |
	       chip->text_mode << 2 | chip->two_lines << 1 | (chip->tall_font && !chip->two_lines);
}

void sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now)
{
	u64 takes, least = wake_up_time(chip, rs, byte);
	u32 modes = visible_modes(chip);

	if (rs) {
		panel->count.data++;
		write_data(panel, chip, byte, now);
		takes = duration(panel, DATA_TIME);
	} else {
		panel->count.instructions++;
		takes = run_instruction(panel, chip, byte);
	}

	if (modes != visible_modes(chip)) {
		panel->count.mode_changes++;
		panel->changed_at = now;
	}
	if (modes != visible_modes(chip) || (!rs && byte == 0x01))
		sim_glass_refresh(panel, now);
	chip->half_done = false;
	chip->busy_until = now + max(takes, least);
	chip->saw_ready = false;
}

static bool accepts(struct sim_panel *panel, struct sim_chip *chip, u64 now)
{
	u64 extra = chip->saw_ready ? duration(panel, AFTER_READY_TIME) : 0;

	if (now >= chip->busy_until + extra)
		return true;
	sim_violation(panel, SIM_BUSY);
	return false;
}

/* Five zero nibbles or more make a WS0010 take the next 2 as a nibble by itself. */
static bool ws0010_syncs(struct sim_chip *chip, bool rs, u8 nibble)
{
	bool syncing = chip->zeros >= 5 && !rs && (nibble == 0 || nibble == 2);

	chip->zeros = rs || nibble ? 0 : min(chip->zeros + 1, 5);
	if (chip->zeros < 5 && !syncing)
		return false;
	chip->half_done = false;
	return true;
}

/* E fell with R/W low. A busy controller ignores it. */
void sim_chip_write(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 lines, u64 now)
{
	if (!accepts(panel, chip, now))
		return;

	if (chip->eight_bit) {
		sim_chip_execute(panel, chip, rs, lines, now);
		return;
	}
	if (panel->ws0010 && ws0010_syncs(chip, rs, lines >> 4))
		return;

	chip->half_done = !chip->half_done;
	if (chip->half_done)
		chip->half = lines & 0xf0;
	else
		sim_chip_execute(panel, chip, rs, chip->half | lines >> 4, now);
}

/* E rose with R/W high: choose what to put on the data lines. */
void sim_chip_read_begin(struct sim_panel *panel, struct sim_chip *chip, bool rs, u64 now)
{
	bool busy = now < chip->busy_until;

	chip->output = rs ? chip->data_register : busy << 7 | chip->counter;
	if (chip->half_done)
		chip->output <<= 4;
	else if (!rs && !busy)
		chip->saw_ready = true;
}

void sim_chip_read_end(struct sim_panel *panel, struct sim_chip *chip, bool rs, u64 now)
{
	if (rs && !accepts(panel, chip, now))
		return;
	if (!chip->eight_bit)
		chip->half_done = !chip->half_done;
	if (chip->half_done)
		return;

	panel->count.reads++;
	if (rs) {
		move_counter(chip, chip->increment);
		chip->data_register = *addressed(chip);
		chip->busy_until = now + duration(panel, DATA_TIME);
		chip->saw_ready = false;
	}
}
