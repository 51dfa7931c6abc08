// SPDX-License-Identifier: GPL-2.0
/*
 * Works out which character code each cell of the glass shows, from the controllers' memories
 * and modes. It also counts every visible change, of a cell, a glyph or the cursor, so that
 * tests can detect a flicker however brief it is.
 */

#include "panel/glass.h"

struct sim_lines sim_glass_lines(const struct sim_panel *panel, const struct sim_chip *chip)
{
	unsigned int length = panel->profile->line_length;
	bool three = panel->profile->dialect == SIM_US2066 && !chip->two_lines;

	if (chip->more_lines)
		return (struct sim_lines) { three ? 3 : 4, length / 2, 0x20 };
	if (chip->two_lines)
		return (struct sim_lines) { 2, length, 0x40 };
	return (struct sim_lines) { 1, 2 * length, 0x80 };
}

/* Whether a segment of the glass shows text. A distorted picture counts as blank. */
static bool is_driven(const struct sim_panel *panel, const struct sim_segment *segment)
{
	const struct sim_chip *chip = &panel->chip[segment->chip];

	return panel->powered && !chip->asleep && chip->display && chip->text_mode &&
	       !chip->undriven && !chip->lit_at && !chip->distorted &&
	       segment->line < sim_glass_lines(panel, chip).count;
}

static void show(struct sim_panel *panel, unsigned int cell, u16 code, u64 now)
{
	u16 old = panel->glass[cell];

	panel->glass[cell] = code;
	if ((old == SIM_DARK ? ' ' : old) == (code == SIM_DARK ? ' ' : code))
		return;
	if (!panel->count.cell_changes++)
		panel->count.first_change_at = now;
	panel->changed_at = now;
}

void sim_glass_refresh(struct sim_panel *panel, u64 now)
{
	const struct sim_segment *segment;
	unsigned int cell = 0, i;

	for (segment = panel->segment; segment < panel->segment + panel->nr_segments; segment++) {
		const struct sim_chip *chip = &panel->chip[segment->chip];
		struct sim_lines lines = sim_glass_lines(panel, chip);
		bool driven = is_driven(panel, segment);

		for (i = 0; i < segment->length; i++) {
			unsigned int at = segment->line * lines.pitch +
					  (segment->offset + i + chip->shift) % lines.length;

			show(panel, cell++, driven ? chip->ddram[at] : SIM_DARK, now);
		}
	}
}

/*
 * Light the glass if its drive voltage has come up since the last call. No timer does that, so
 * call this before looking at the glass.
 */
void sim_glass_settle(struct sim_panel *panel, u64 now)
{
	struct sim_chip *chip;

	for (chip = panel->chip; chip < panel->chip + panel->chips; chip++) {
		u64 lit_at = chip->lit_at;

		if (!lit_at || now < lit_at)
			continue;
		chip->lit_at = 0;
		sim_glass_refresh(panel, lit_at);
		sim_glass_watch_cursor(panel, chip, lit_at);
	}
}

/* The cell that shows a DDRAM address now, or -1. */
int sim_glass_cell_at(struct sim_panel *panel, struct sim_chip *chip, u8 address)
{
	struct sim_lines lines = sim_glass_lines(panel, chip);
	unsigned int cell = 0, place = address % lines.pitch;
	const struct sim_segment *segment;

	if (place >= lines.length)
		return -1;
	place = (place + 4 * lines.length - chip->shift) % lines.length;

	for (segment = panel->segment; segment < panel->segment + panel->nr_segments; segment++) {
		if (&panel->chip[segment->chip] == chip && is_driven(panel, segment) &&
		    segment->line == address / lines.pitch &&
		    place - segment->offset < segment->length)
			return cell + place - segment->offset;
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

/*
 * Count how often and how long the cursor is away from where sim_glass_note_cursors() saw it.
 * Call this whenever the cursor may have changed.
 */
void sim_glass_watch_cursor(struct sim_panel *panel, struct sim_chip *chip, u64 now)
{
	struct sim_counters *count = &panel->count;
	u16 style = chip->blink << 1 | chip->cursor, mark = 0;

	if (style && !chip->in_cgram && !chip->in_icons) {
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

/* Record the cursors' present places and styles as the correct ones. */
void sim_glass_note_cursors(struct sim_panel *panel)
{
	unsigned int i;

	for (i = 0; i < panel->chips; i++)
		panel->chip[i].first_mark = panel->chip[i].mark;
}

/*
 * Whether @code shows the glyph to which the CGRAM byte at @address belongs. The 5x10 font has
 * four glyphs of 16 bytes, and ignores a code's lowest bit.
 */
static bool uses(const struct sim_chip *chip, u16 code, u8 address)
{
	if (code >= chip->glyph_codes)
		return false;
	if (chip->tall_font && !chip->two_lines)
		return (code & 6) >> 1 == address >> 4;
	return (code & 7) == address >> 3;
}

/* A byte of CGRAM has changed. Count that as a visible change if a cell shows its glyph. */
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
