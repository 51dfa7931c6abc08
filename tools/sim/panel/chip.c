// SPDX-License-Identifier: GPL-2.0
/*
 * Models an HD44780-family controller: its registers, its memories, its instructions and the
 * time that each takes. Whatever arrives while it is busy is dropped and counted as a
 * violation. Where the datasheets are silent, it does what is hardest on a driver.
 *
 * Controllers with instructions of their own add them through a struct sim_dialect.
 */

#include <linux/math64.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "panel/chip.h"
#include "panel/dialect.h"
#include "panel/glass.h"

/* Where a clear leaves the address counter on a panel that has the clear_strays quirk. */
#define STRAY_ADDRESS		0x45

static const struct sim_dialect *dialect_of(const struct sim_panel *panel)
{
	static const struct sim_dialect * const dialects[] = {
		[SIM_KS0073] = &sim_ks0073,
		[SIM_ST7032] = &sim_st7032,
		[SIM_US2066] = &sim_us2066,
	};

	return dialects[panel->profile->dialect];
}

/* Scale one of the profile's times from its nominal clock to the present one. */
static u64 scaled(const struct sim_panel *panel, const struct sim_chip *chip, u32 ns)
{
	return div64_u64((u64)ns * panel->profile->nominal_hz * 100,
			 (u64)panel->oscillator_hz * chip->clock_percent);
}

static void be_busy(struct sim_panel *panel, struct sim_chip *chip, const struct sim_time *time,
		    u64 now)
{
	chip->flag_valid_at = now + panel->profile->flag_valid_ns;
	chip->flag_clears_at = now + scaled(panel, chip, time->flag_ns);
	chip->ready_at = now + scaled(panel, chip, time->ready_ns);
	chip->saw_ready = false;
}

/*
 * Put the controller in its state after power-on or a brown-out. A parallel controller's reset
 * circuit needs the supply to rise fast enough, and here it never does. After such a failed
 * reset, and after any brown-out, the modes are random. The memories always are.
 */
void sim_chip_reset(struct sim_panel *panel, struct sim_chip *chip, bool brownout, u64 now)
{
	const struct sim_dialect *dialect = dialect_of(panel);
	bool failed = brownout || !panel->profile->reset_works;
	u32 noise = failed ? prandom_u32_state(&panel->random) : BIT(0);
	/*
	 * After a brown-out the controller is ready at once. Use 0 and not @now: an I2C message
	 * is delivered when it ends, so its bytes can date from before @now, and they would then
	 * count as sent to a busy controller.
	 */
	u64 ready_at = brownout ? 0 : now + panel->profile->power_on_ns;

	*chip = (struct sim_chip) {
		.asleep = panel->profile->wake_ups,
		.eight_bit = true,
		.text_mode = !panel->profile->winstar,
		.increment = noise & BIT(0),
		.auto_shift = noise & BIT(1),
		.display = noise & BIT(2),
		.cursor = noise & BIT(3),
		.blink = noise & BIT(4),
		.two_lines = noise & BIT(5),
		.tall_font = noise & BIT(6),
		.counter = (noise >> 8) % 40,
		.shift = (noise >> 16) % 80,
		.glyph_codes = panel->glyph_codes,
		.clock_percent = 100,
		.flag_clears_at = ready_at,
		.ready_at = ready_at,
	};
	prandom_bytes_state(&panel->random, chip->ddram, sizeof(chip->ddram));
	prandom_bytes_state(&panel->random, chip->cgram, sizeof(chip->cgram));
	if (dialect)
		dialect->reset(panel, chip, prandom_u32_state(&panel->random), failed);
}

static u8 *addressed(struct sim_chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->counter] : &chip->ddram[chip->counter];
}

static bool address_defined(const struct sim_panel *panel, const struct sim_chip *chip)
{
	struct sim_lines lines = sim_glass_lines(panel, chip);

	return chip->in_cgram || (chip->counter / lines.pitch < lines.count &&
				  chip->counter % lines.pitch < lines.length);
}

static void move_counter(const struct sim_panel *panel, struct sim_chip *chip, bool up)
{
	struct sim_lines lines = sim_glass_lines(panel, chip);
	unsigned int at = chip->counter, line = at / lines.pitch;

	if (chip->in_cgram)
		chip->counter = (at + (up ? 1 : -1)) & 0x3f;
	else if (at % lines.pitch != (up ? lines.length - 1 : 0))
		chip->counter = (at + (up ? 1 : -1)) & 0x7f;
	else if (up)
		chip->counter = (line + 1) % lines.count * lines.pitch;
	else
		chip->counter = ((line ?: lines.count) - 1) * lines.pitch + lines.length - 1;
}

static void move_display(const struct sim_panel *panel, struct sim_chip *chip, bool left)
{
	unsigned int all = 2 * panel->profile->line_length;

	chip->shift = (chip->shift + (left ? 1 : all - 1)) % all;
}

static void point_at(struct sim_chip *chip, bool cgram, u8 address)
{
	chip->in_cgram = cgram;
	chip->in_icons = false;
	chip->counter = address;
	chip->data_register = *addressed(chip);
}

static void write_data(struct sim_panel *panel, struct sim_chip *chip, u8 byte, u64 now)
{
	u8 old = *addressed(chip);

	/* None of the simulated panels has icons, so data for the icon RAM is dropped. */
	if (chip->in_icons)
		return;
	panel->count.undefined += !address_defined(panel, chip);
	*addressed(chip) = byte;
	/* A read straight after a write therefore returns this byte, and not the next cell. */
	chip->data_register = byte;

	if (chip->in_cgram) {
		if ((old ^ byte) & 0x1f)
			sim_glass_glyph_changed(panel, chip, chip->counter, now);
	} else if (chip->auto_shift) {
		move_display(panel, chip, chip->increment);
		sim_glass_refresh(panel, now);
	} else {
		sim_glass_cell_written(panel, chip, chip->counter, now);
	}
	move_counter(panel, chip, chip->increment);
}

/*
 * The WS0010's datasheet requires the display to be off while the font table changes, and
 * forbids tables 01 and 11 on a 4-bit bus.
 */
static void select_font_table(struct sim_panel *panel, struct sim_chip *chip, u8 table)
{
	panel->count.undefined += table != chip->font_table && chip->display && chip->text_mode;
	if (table & 0x01 && !chip->eight_bit)
		panel->count.undefined++;
	else
		chip->font_table = table;
}

static void set_function(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	if (panel->profile->winstar)
		select_font_table(panel, chip, byte & 0x03);
	/*
	 * A WS0010 that is in 4-bit mode stays in it until it loses power. A controller with
	 * its own I2C ignores the bus width here.
	 */
	if (!panel->profile->serial && (!panel->profile->winstar || chip->eight_bit))
		chip->eight_bit = byte & 0x10;
	chip->two_lines = byte & 0x08;
	chip->tall_font = byte & 0x04;
}

static void shift(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	if (panel->profile->winstar && (byte & 0x03) == 0x03) {
		chip->text_mode = (byte & 0x0c) == 0x04;
	} else if (byte & 0x08) {
		move_display(panel, chip, !(byte & 0x04));
	} else {
		move_counter(panel, chip, byte & 0x04);
		chip->data_register = *addressed(chip);
	}
}

/* Offer a byte to the controller's dialect. Returns true if the dialect has executed it. */
static bool dialect_takes(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now)
{
	const struct sim_dialect *dialect = dialect_of(panel);

	return dialect && dialect->take(panel, chip, rs, byte, now);
}

/* Execute one of the HD44780's instructions, and return how long it takes. */
static const struct sim_time *run_instruction(struct sim_panel *panel, struct sim_chip *chip,
					      u8 byte)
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
		return &panel->profile->home;
	} else if (byte & 0x01) {
		panel->count.clears++;
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		point_at(chip, false, panel->clear_strays ? STRAY_ADDRESS : 0);
		chip->shift = 0;
		chip->increment = true;
		return &panel->profile->clear;
	}
	return &panel->profile->instruction;
}

/*
 * The datasheet's "initialising by instruction", which a failed reset makes necessary. Only an
 * 8-bit function set advances it. Any other transfer is ignored, and does not shorten the wait
 * that the last function set began.
 */
static void take_wake_up(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now)
{
	const struct sim_profile *profile = panel->profile;
	u32 wait_ns = profile->wake_ns[profile->wake_ups - chip->asleep];

	if (rs || (byte & 0xf0) != 0x30)
		return;
	if (!dialect_takes(panel, chip, rs, byte, now))
		set_function(panel, chip, byte);
	be_busy(panel, chip, &profile->instruction, now);
	chip->ready_at = max(chip->ready_at, now + wait_ns);
	chip->asleep--;
	sim_glass_refresh(panel, now);
}

/* Pack the modes that affect the glass into one word, so that a change is easy to detect. */
static u32 visible_modes(const struct sim_chip *chip)
{
	return chip->distorted << 21 | chip->glyph_codes << 16 | chip->shift << 8 |
	       chip->undriven << 7 | chip->more_lines << 6 | chip->font_table << 4 |
	       chip->display << 3 | chip->text_mode << 2 | chip->two_lines << 1 |
	       (chip->tall_font && !chip->two_lines);
}

/* Execute a whole byte, as data if @rs is set. This does not check that the controller is ready. */
void sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, u64 now)
{
	const struct sim_time *time = &panel->profile->data;
	u32 modes = visible_modes(chip);

	if (chip->asleep) {
		take_wake_up(panel, chip, rs, byte, now);
		return;
	}

	sim_glass_settle(panel, now);
	panel->count.data += rs;
	panel->count.instructions += !rs;
	if (dialect_takes(panel, chip, rs, byte, now))
		time = &panel->profile->instruction;
	else if (rs)
		write_data(panel, chip, byte, now);
	else
		time = run_instruction(panel, chip, byte);

	if (modes != visible_modes(chip)) {
		panel->count.mode_changes++;
		panel->changed_at = now;
	}
	if (modes != visible_modes(chip) || (!rs && byte == 0x01))
		sim_glass_refresh(panel, now);
	sim_glass_watch_cursor(panel, chip, now);
	chip->half_done = false;
	be_busy(panel, chip, time, now);
}

/*
 * Whether the controller is ready for a transfer; if not, this counts a violation. A host that
 * has read the busy flag as clear must still wait for half a clock period.
 */
static bool accepts(struct sim_panel *panel, struct sim_chip *chip, u64 now)
{
	u32 extra = chip->saw_ready ? NSEC_PER_SEC / 2 / panel->oscillator_hz : 0;

	if (now >= chip->ready_at && now >= chip->flag_clears_at + extra)
		return true;
	sim_violation(panel, SIM_BUSY);
	return false;
}

/*
 * The WS0010's way to restore the nibble phase: after five or more zero nibbles, it takes a 2
 * as a nibble by itself. Returns true if @nibble was consumed by this.
 */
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
	if (panel->profile->winstar && ws0010_syncs(chip, rs, lines >> 4))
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
	bool busy = now < chip->flag_clears_at;

	/* A flag that is not valid yet reads as ready, which is the worse answer for a driver. */
	if (!rs && !chip->half_done && now < chip->flag_valid_at) {
		sim_violation(panel, SIM_EARLY_POLL);
		busy = false;
	}
	chip->output = chip->asleep ? 0 : rs ? chip->data_register : busy << 7 | chip->counter;
	if (chip->half_done)
		chip->output <<= 4;
	else if (!rs && !busy)
		chip->saw_ready = true;
}

/* E fell with R/W high. A completed data read advances the address counter. */
void sim_chip_read_end(struct sim_panel *panel, struct sim_chip *chip, bool rs, u64 now)
{
	if ((rs && !accepts(panel, chip, now)) || chip->asleep)
		return;
	if (!chip->eight_bit)
		chip->half_done = !chip->half_done;
	if (chip->half_done)
		return;

	panel->count.reads++;
	if (rs) {
		move_counter(panel, chip, chip->increment);
		chip->data_register = *addressed(chip);
		sim_glass_watch_cursor(panel, chip, now);
		be_busy(panel, chip, &panel->profile->data, now);
	}
}
