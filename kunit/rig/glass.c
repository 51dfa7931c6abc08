// SPDX-License-Identifier: GPL-2.0
/*
 * Checks that the modelled controllers show what the screen and its windows hold. It finds each
 * cell by the datasheets' address maps and reads it by their character charts, so it does not
 * depend on the driver's layout code or on the painter.
 *
 * A character may show in more than one way. A stand-in or a borrowed glyph is accepted only if
 * the character has no glyph of its own, or no slot is left for it.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "font/lookup.h"
#include "rig/charts.h"
#include "rig/rig.h"

static unsigned int chip_of(const struct rig *rig, unsigned int row)
{
	return rig->panel.chips > 1 ? row / 2 : 0;
}

static u8 address_of(const struct rig *rig, unsigned int row, unsigned int col)
{
	const struct lcdterm_geometry *panel = &rig->panel;
	unsigned int half = panel->cols / 2;

	if (panel->split)
		return col < half ? col : 0x40 + col - half;
	/* With one controller, rows 3 and 4 continue the DDRAM lines of rows 1 and 2. */
	if (row >= 2 && panel->chips == 1)
		col += panel->buffer_width ?: panel->cols;
	return row % 2 * 0x40 + col;
}

static bool is_two_line_panel(const struct rig *rig)
{
	return rig->panel.rows > 1 || rig->panel.split;
}

u8 rig_code(const struct rig *rig, unsigned int row, unsigned int col)
{
	return rig->chip[chip_of(rig, row)].ddram[address_of(rig, row, col)];
}

/* Change @row and @col to the cell that the display shift brings there. False if there is none. */
static bool follow_shift(const struct rig *rig, unsigned int *row, unsigned int *col)
{
	unsigned int chip = chip_of(rig, *row), address = address_of(rig, *row, *col);

	if (rig->screen.two_lines)
		address = (address & 0x40) + (address % 0x40 + rig->screen.shift) % 40;
	else
		address = (address + rig->screen.shift) % 80;
	for (*row = 0; *row < rig->panel.rows; ++*row)
		for (*col = 0; chip_of(rig, *row) == chip && *col < rig->panel.cols; ++*col)
			if (address_of(rig, *row, *col) == address)
				return true;
	return false;
}

static const struct lcdterm_window *owner_of(const struct rig *rig, unsigned int row,
					     unsigned int col)
{
	const struct lcdterm_window *window = rig->screen.top;

	while (window && (row - window->row >= window->layout.rows ||
			  col - window->col >= window->layout.cols))
		window = window->below;
	return window;
}

static u32 wanted_in_window(const struct lcdterm_window *window, unsigned int row, unsigned int col)
{
	col = (col + window->screen.shift) % (window->layout.cols > 40 ? 80 : 40);
	if (!window->screen.display || col >= window->layout.cols)
		return ' ';
	col = lcdterm_marquee_source(&window->marquee, row, col);
	return col < LCDTERM_ROW_MAX ? window->screen.cell[row][col] : ' ';
}

static u32 cell_at(const struct rig *rig, unsigned int row, unsigned int col)
{
	const struct lcdterm_window *window = owner_of(rig, row, col);

	if (window)
		return wanted_in_window(window, row - window->row, col - window->col);
	if (rig->screen.shift && !follow_shift(rig, &row, &col))
		return ' ';
	col = lcdterm_marquee_source(&rig->snap.marquee, row, col);
	return col < LCDTERM_ROW_MAX ? rig->screen.cell[row][col] : ' ';
}

static u32 wanted_at(const struct rig *rig, unsigned int row, unsigned int col)
{
	return lcdterm_cell_character(cell_at(rig, row, col));
}

/* When slots run short, the pieces of big digits keep theirs even while they are not in view. */
static bool has_big_digits(const struct rig *rig, const struct rig_chip *chip)
{
	unsigned int row, col;
	u32 ch;

	for (row = 0; row < rig->panel.rows; row++) {
		for (col = 0; col < rig->panel.cols; col++) {
			ch = wanted_at(rig, row, col);
			if ((ch == 0x281b || ch == 0x28db) && chip == &rig->chip[chip_of(rig, row)])
				return true;
		}
	}
	return false;
}

static bool has_room_for_a_glyph(const struct rig *rig, const struct rig_chip *chip)
{
	unsigned int slot, free = 0;

	if (rig->screen.tall_font && !rig->screen.two_lines)
		return false;
	for (slot = 0; slot < 8; slot++)
		free += !rig_chip_shows_slot(chip, slot);
	return free > 2 || (free && !(rig->snap.crowded && has_big_digits(rig, chip)));
}

static bool is_in_chart(enum lcdterm_rom rom, u32 ch)
{
	unsigned int code;

	for (code = 16; code < 256; code++)
		if (rig_chart_character(rom, code) == ch)
			return true;
	return false;
}

static bool is_glyph_of(enum lcdterm_rom rom, const u8 *dots, u32 ch)
{
	u16 glyph = lcdterm_font_look(rom, ch, true).glyph;

	return glyph && !memcmp(dots, lcdterm_font_dots(glyph), 8);
}

/* Whether @dots is the glyph of a plainer form of @ch, or of the same letter in either case. */
static bool is_borrowed(enum lcdterm_rom rom, const u8 *dots, u32 ch)
{
	enum lcdterm_loss loss;
	u32 other;

	for (other = ch; other; other = lcdterm_font_plainer(other, &loss))
		if (is_glyph_of(rom, dots, other))
			return true;
	for (other = 0x386; other < 0x500; other++)
		if (lcdterm_capital(other) == lcdterm_capital(ch) && is_glyph_of(rom, dots, other))
			return true;
	return false;
}

/* Whether @ch is a piece of a bar, and the cell shows another length of the same kind of bar. */
static bool is_rounded_bar(enum lcdterm_rom rom, u8 code, const u8 *dots, u32 ch)
{
	bool upright = ch < 0x2588;
	u32 other;

	if (ch < 0x2581 || ch > 0x258f || ch == 0x2588)
		return false;
	if (code >= 16)
		return code == (upright ? '_' : ' ') || rig_chart_character(rom, code) == 0x2588;
	for (other = upright ? 0x2581 : 0x2588; other <= (upright ? 0x2588 : 0x258f); other++)
		if (is_glyph_of(rom, dots, other))
			return true;
	return false;
}

/* The driver chooses the stand-in, but the chart must confirm that @code shows it. */
static bool stands_in(enum lcdterm_rom rom, u8 code, u32 ch, bool look_alikes)
{
	return rig_chart_character(rom, code) ==
	       lcdterm_rom_character(rom, lcdterm_font_look(rom, ch, look_alikes).code);
}

static bool looks_like(const struct rig *rig, const struct rig_chip *chip, u8 code, u32 ch,
		       const struct lcdterm_screen *screen)
{
	const u8 *dots = &chip->cgram[code % 8 * 8];
	enum lcdterm_rom rom = rig->snap.rom;

	if (lcdterm_is_raw(ch) && (u8)ch < 16 && code < 16)
		return !memcmp(dots, screen->glyph[ch % 8], 8);
	/* Only windows can bring more user glyphs than there are slots. */
	if (lcdterm_is_raw(ch) && (u8)ch < 16)
		return code == '?' && rig->screen.top && !has_room_for_a_glyph(rig, chip);
	if (lcdterm_is_raw(ch))
		return code == (u8)ch;

	if (rig->snap.capitals && lcdterm_script_of(ch) == rig->snap.capitals)
		ch = lcdterm_capital(ch);
	if (rig_chart_character(rom, code) == ch)
		return true;
	if (is_in_chart(rom, ch))
		return false;

	if (!has_room_for_a_glyph(rig, chip) && is_rounded_bar(rom, code, dots, ch))
		return true;
	if (code < 16)
		return is_glyph_of(rom, dots, ch) ||
		       (!has_room_for_a_glyph(rig, chip) && is_borrowed(rom, dots, ch));
	return (stands_in(rom, code, ch, true) || stands_in(rom, code, ch, false)) &&
	       !(lcdterm_font_look(rom, ch, true).glyph && has_room_for_a_glyph(rig, chip));
}

static const char *cell_flaw(const struct rig *rig, unsigned int row, unsigned int col)
{
	const struct lcdterm_window *window = owner_of(rig, row, col);
	const struct lcdterm_screen *screen = window ? &window->screen : &rig->screen;

	/* In the wrong line mode, part of the glass is not driven. */
	if (rig->screen.two_lines != is_two_line_panel(rig) &&
	    (rig->screen.two_lines ? col >= 40 : address_of(rig, row, col) >= 0x40))
		return NULL;
	return looks_like(rig, &rig->chip[chip_of(rig, row)], rig_code(rig, row, col),
			  wanted_at(rig, row, col), screen) ? NULL : "a cell is wrong";
}

static const struct lcdterm_window *owner_of_cursor(const struct rig *rig)
{
	const struct lcdterm_window *window = rig->screen.top;

	while (window && (!window->screen.cursor || !window->screen.display))
		window = window->below;
	return window;
}

static const char *cursor_flaw(const struct rig *rig)
{
	const struct lcdterm_window *window = owner_of_cursor(rig);
	const struct lcdterm_screen *screen = window ? &window->screen : &rig->screen;
	const struct lcdterm_marquee *marquee = window ? &window->marquee : &rig->snap.marquee;
	unsigned int i, row = lcdterm_screen_cursor_row(screen);
	unsigned int col = min_t(unsigned int, screen->at.col, rig->layout.buffer_width - 1);
	u8 bits = (screen->cursor & LCDTERM_CURSOR_UNDERLINE ? 2 : 0) |
		  (screen->cursor & LCDTERM_CURSOR_BLOCK ? 1 : 0);
	const struct rig_chip *chip;

	if (screen->shift || rig->screen.two_lines != is_two_line_panel(rig) ||
	    marquee->length[row])
		return NULL;
	/* A base screen's cursor that is past the edge may show in another row, so skip it. */
	if (!window && rig->screen.top && col >= rig->panel.cols)
		return NULL;
	if (window) {
		row += window->row;
		col = window->col + screen->at.col;
	}
	if (owner_of(rig, row, col) != window)
		bits = 0;

	chip = &rig->chip[chip_of(rig, row)];
	for (i = 0; i < rig->panel.chips; i++)
		if ((rig->chip[i].control & 3) != (&rig->chip[i] == chip ? bits : 0))
			return "the cursor has the wrong style";
	if (bits && (chip->in_cgram || chip->counter != address_of(rig, row, col)))
		return "the cursor is in the wrong place";
	return NULL;
}

static const char *chip_flaw(const struct rig *rig, const struct rig_chip *chip)
{
	if (chip->asleep || chip->eight_bit || chip->half_done)
		return "a controller is out of step";
	if (chip->used_undefined_address)
		return "an undefined address was used";
	if (chip->two_lines != rig->screen.two_lines || chip->entry_mode != 0x06 ||
	    chip->shifted || !!(chip->control & 4) != rig->screen.display)
		return "a mode is wrong";
	return NULL;
}

/* Describes the first difference between the glass and the screen, or returns NULL if none. */
const char *rig_flaw(const struct rig *rig)
{
	unsigned int row, col, i;
	const char *flaw;

	if (rig->endless)
		return "the painter does not finish";
	for (i = 0; i < rig->panel.chips; i++) {
		flaw = chip_flaw(rig, &rig->chip[i]);
		if (flaw)
			return flaw;
	}
	for (row = 0; row < rig->panel.rows; row++) {
		for (col = 0; col < rig->panel.cols; col++) {
			flaw = cell_flaw(rig, row, col);
			if (flaw)
				return flaw;
		}
	}
	return cursor_flaw(rig);
}
