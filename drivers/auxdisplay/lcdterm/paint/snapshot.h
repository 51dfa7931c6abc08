/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A snapshot is one frame in the controllers' terms: what their DDRAM and CGRAM should hold. A
 * spot is one byte of DDRAM. Spots are numbered from 0 without the gap that DDRAM addresses
 * have between the two lines.
 */
#ifndef LCDTERM_SNAPSHOT_H
#define LCDTERM_SNAPSHOT_H

#include "font/roms.h"
#include "font/unicode.h"
#include "screen/marquee.h"

/*
 * Values from here on, which are beyond Unicode, stand for floating glyphs. Those are the user
 * glyphs of windows. The snapshot carries their dots, and they can take any slot.
 */
#define LCDTERM_FLOATING	0x110000

/**
 * struct lcdterm_spot - what one byte of DDRAM should show
 * @code: the character code that shows it
 * @ch: the character, or 0 if the glass has no cell here
 * @may_lag: it is blank after a clear, and the writer may be about to refill it
 */
struct lcdterm_spot {
	u32 code : 8;
	u32 ch : LCDTERM_CHARACTER_BITS;
	u32 may_lag : 1;
};

/**
 * struct lcdterm_slot - what one glyph of CGRAM should hold
 * @owner: whose glyph it is: the key of a built-in glyph, a floating glyph's character,
 *	LCDTERM_RAW + n for user glyph n, or 0 for none
 * @dots: its rows, top first
 * @spare: a ROM code for its cells to show while the slot cannot be loaded yet
 * @idle: the number of snapshots since it was last in view
 */
struct lcdterm_slot {
	u32 owner;
	u8 dots[LCDTERM_GLYPH_ROWS];
	u8 spare;
	u8 idle;
};

/**
 * struct lcdterm_floating - a window's user glyph, which can take any slot
 * @ch: the character that stands for it, from LCDTERM_FLOATING on
 * @dots: its rows, top first
 */
struct lcdterm_floating {
	u32 ch;
	u8 dots[LCDTERM_GLYPH_ROWS];
};

/**
 * struct lcdterm_floats - the floating glyphs that one controller shows
 * @glyph: the glyphs
 * @count: how many
 */
struct lcdterm_floats {
	struct lcdterm_floating glyph[LCDTERM_SLOTS];
	u8 count;
};

/**
 * struct lcdterm_snapshot - the screen at one moment, in the controllers' terms
 * @spot: DDRAM, in the order in which the address counter runs through it
 * @slot: CGRAM; it is kept from snapshot to snapshot, as a cache
 * @slots_used: for each controller, the bit mask of the slots that it shows
 * @user_glyph: the screen's user glyphs
 * @floats: the floating glyphs that are in view
 * @marquee: how far long rows have scrolled; the snapshot's owner keeps this up to date
 * @rom: the controllers' character ROM, which the owner also sets
 * @capitals: the script whose letters all show as capitals, if any
 * @chips: the number of controllers
 * @crowded: the text does not fit in the slots as it was written
 * @scrolling: a row of the base screen or of a window is scrolling as a marquee
 * @two_lines: the line mode
 * @tall_font: the 5x10 font is selected
 * @display: the display is on
 * @cursor: LCDTERM_CURSOR_* bits
 * @cursor_chip: the controller that shows the cursor
 * @cursor_spot: the cursor's index into @spot for that controller
 *
 * lcdterm_snapshot_capture() and lcdterm_compose() fill in the characters and
 * modes, and lcdterm_slots_assign() then the codes and slots.
 */
struct lcdterm_snapshot {
	struct lcdterm_spot spot[LCDTERM_MAX_CHIPS][LCDTERM_DDRAM_SIZE];
	struct lcdterm_slot slot[LCDTERM_MAX_CHIPS][LCDTERM_SLOTS];
	u8 slots_used[LCDTERM_MAX_CHIPS];
	u8 user_glyph[LCDTERM_SLOTS][LCDTERM_GLYPH_ROWS];
	struct lcdterm_floats floats[LCDTERM_MAX_CHIPS];
	struct lcdterm_marquee marquee;
	enum lcdterm_rom rom;
	enum lcdterm_script capitals;
	u8 chips;
	bool crowded;
	bool scrolling;
	bool two_lines;
	bool tall_font;
	bool display;
	u8 cursor;
	u8 cursor_chip;
	u8 cursor_spot;
};

static inline u8 lcdterm_spot_address(bool two_lines, unsigned int spot)
{
	if (two_lines && spot >= LCDTERM_LINE_SIZE)
		return spot - LCDTERM_LINE_SIZE + LCDTERM_SECOND_LINE;
	return spot;
}

static inline unsigned int lcdterm_address_spot(bool two_lines, u8 addr)
{
	if (two_lines && addr >= LCDTERM_SECOND_LINE)
		return addr - LCDTERM_SECOND_LINE + LCDTERM_LINE_SIZE;
	return addr;
}

void lcdterm_spot_capture(struct lcdterm_spot *spot, const struct lcdterm_screen *screen,
			  unsigned int row, unsigned int col, bool redrawing);
void lcdterm_snapshot_capture(struct lcdterm_snapshot *snap, const struct lcdterm_screen *screen,
			      bool redrawing);

#endif
