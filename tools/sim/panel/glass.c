// SPDX-License-Identifier: GPL-2.0
/* Which code each cell of the glass shows, and when that last changed. */

#include "panel/glass.h"

static bool is_driven(const struct sim_panel *panel, const struct sim_segment *segment)
{
	const struct sim_chip *chip = &panel->chip[segment->chip];

	return panel->powered && !chip->asleep && chip->display && chip->text_mode &&
	       (chip->two_lines || segment->address < 0x40);
}

static unsigned int line_length(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return panel->profile->line_length * (chip->two_lines ? 1 : 2);
}

static u8 line_start(const struct sim_chip *chip, u8 address)
{
	return chip->two_lines ? address & 0x40 : 0;
}

static void show(struct sim_panel *panel, unsigned int cell, u16 code, u64 now)
{
	u16 old = panel->glass[cell];

	panel->glass[cell] = code;
	if ((old == SIM_DARK ? ' ' : old) == (code == SIM_DARK ? ' ' : code))
		return;
	panel->count.cell_changes++;
	panel->changed_at = now;
}

void sim_glass_refresh(struct sim_panel *panel, u64 now)
{
	const struct sim_segment *segment;
	unsigned int cell = 0, i;

	for (segment = panel->segment; segment < panel->segment + panel->nr_segments; segment++) {
		const struct sim_chip *chip = &panel->chip[segment->chip];
		u8 start = line_start(chip, segment->address);

		for (i = 0; i < segment->length; i++) {
			u8 at = (segment->address - start + i + chip->shift) %
				line_length(panel, chip);

			show(panel, cell++,
			     is_driven(panel, segment) ? chip->ddram[start + at] : SIM_DARK, now);
		}
	}
}

/* The cell that shows a DDRAM address now, or -1. */
int sim_glass_cell_at(struct sim_panel *panel, struct sim_chip *chip, u8 address)
{
	unsigned int length = line_length(panel, chip), cell = 0, place;
	u8 start = line_start(chip, address);
	const struct sim_segment *segment;

	if (address - start >= length)
		return -1;
	place = start + (address - start + 2 * length - chip->shift) % length;

	for (segment = panel->segment; segment < panel->segment + panel->nr_segments; segment++) {
		if (&panel->chip[segment->chip] == chip && is_driven(panel, segment) &&
		    place - segment->address < segment->length)
			return cell + place - segment->address;
		cell += segment->length;
	}
	return -1;
}

void sim_glass_cell_written(struct sim_panel *panel, struct sim_chip *chip, u8 address, u64 now)
{
	int cell = sim_glass_cell_at(panel, chip, address);

	if (cell >= 0)
		show(panel, cell, chip->ddram[address], now);
}

/* Call this whenever the cursor may have changed. */
void sim_glass_watch_cursor(struct sim_panel *panel, struct sim_chip *chip, u64 now)
{
	struct sim_counters *count = &panel->count;
	u16 style = chip->blink << 1 | chip->cursor, mark = 0;

	if (style && !chip->in_cgram) {
		int cell = sim_glass_cell_at(panel, chip, chip->counter);

		mark = cell < 0 ? 0 : cell << 2 | style;
	}
	if (mark == chip->mark)
		return;

	if (chip->mark == chip->first_mark) {
		chip->mark_left_at = now;
	} else if (mark == chip->first_mark) {
		count->cursor_away_ns += now - chip->mark_left_at;
		count->longest_away_ns = max(count->longest_away_ns, now - chip->mark_left_at);
	}
	count->cursor_strays += mark && mark != chip->first_mark;
	chip->mark = mark;
}

/* Take the cursors as they are now to be where they belong. */
void sim_glass_note_cursors(struct sim_panel *panel)
{
	unsigned int i;

	for (i = 0; i < panel->chips; i++)
		panel->chip[i].first_mark = panel->chip[i].mark;
}

/* The 5x10 font has four glyphs of 16 bytes, and ignores a code's lowest bit. */
static bool uses(const struct sim_chip *chip, u16 code, u8 address)
{
	if (code >= 0x10)
		return false;
	if (chip->tall_font && !chip->two_lines)
		return (code & 6) >> 1 == address >> 4;
	return (code & 7) == address >> 3;
}

void sim_glass_glyph_changed(struct sim_panel *panel, struct sim_chip *chip, u8 address, u64 now)
{
	const struct sim_segment *segment;
	unsigned int cell = 0, i;

	for (segment = panel->segment; segment < panel->segment + panel->nr_segments; segment++) {
		for (i = 0; &panel->chip[segment->chip] == chip && i < segment->length; i++) {
			if (!uses(chip, panel->glass[cell + i], address))
				continue;
			panel->count.reshapes++;
			panel->changed_at = now;
			return;
		}
		cell += segment->length;
	}
}
