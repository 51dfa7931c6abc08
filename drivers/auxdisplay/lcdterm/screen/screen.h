/* SPDX-License-Identifier: GPL-2.0 */
/* The screen: the text, cursor and modes that writers edit and the worker shows. */
#ifndef LCDTERM_SCREEN_H
#define LCDTERM_SCREEN_H

#include <linux/kernel.h>

#include "chip/instructions.h"
#include "chip/layout.h"
#include "screen/tails.h"

/* The number of characters that a row can hold in marquee mode. */
#define LCDTERM_ROW_MAX		256

/* The size of a screen's pool of links, which hold the rest of its emoji sequences (tails.h). */
#define LCDTERM_LINKS		63

/* U+F000 to U+F0FF stand for the controller's own character codes. */
#define LCDTERM_RAW		0xf000

#define LCDTERM_LEVEL_MAX	100

static inline bool lcdterm_is_raw(u32 ch)
{
	return (ch & ~0xff) == LCDTERM_RAW;
}

static inline bool lcdterm_is_user_glyph(u32 ch)
{
	return ch >= LCDTERM_RAW && ch < LCDTERM_RAW + LCDTERM_FIRST_ROM_CODE;
}

/* A bit mask; the values match the order of the names in sysfs. */
#define LCDTERM_CURSOR_UNDERLINE	BIT(0)
#define LCDTERM_CURSOR_BLOCK		BIT(1)

/**
 * enum lcdterm_overflow - what becomes of text past the end of a row
 * @LCDTERM_WRAP: it goes on in the next row
 * @LCDTERM_CLIP: it is dropped
 * @LCDTERM_MARQUEE: the row grows, and scrolls by itself
 * @LCDTERM_OVERSTRIKE: it replaces the last cell, as on a VT100 with wrap off
 */
enum lcdterm_overflow {
	LCDTERM_WRAP,
	LCDTERM_CLIP,
	LCDTERM_MARQUEE,
	LCDTERM_OVERSTRIKE,
};

/**
 * struct lcdterm_position - where the next character goes
 * @col: from 0; mainline's commands can take it past the end of the row
 * @row: from 0
 * @filled: text has just filled this cell, the last of its row, so a wrap is pending
 */
struct lcdterm_position {
	u16 col;
	u8 row;
	bool filled;
};

struct lcdterm_window;

/**
 * struct lcdterm_screen - what the writers want the panel, or a window on it, to show
 * @layout: its size
 * @base: for an open window, the screen that it lies on; else NULL
 * @top: for the base screen, the topmost window or NULL
 * @next_serial: for the base screen, the serial number of the next window
 * @at: the cursor, as it will be once @owed_scrolls are done
 * @saved: the saved cursor
 * @owed_scrolls: pending scrolls, from line feeds on the last row
 * @overflow: what becomes of long rows
 * @cursor: LCDTERM_CURSOR_* bits, 0 if hidden
 * @cursor_style: what @cursor becomes when it is shown again
 * @display: the display is on
 * @two_lines: the controller's line mode
 * @tall_font: the 5x10 font is asked for
 * @shift: how far the display is shifted left, below LCDTERM_DDRAM_SIZE
 * @backlight: 0 to LCDTERM_LEVEL_MAX
 * @backlight_on: the last @backlight above 0
 * @greeting: the text is the boot message, which the first write erases
 * @hides_backdrops: for the base screen, it had text at the last lcdterm_windows_uncover()
 * @cleared: set by a clear; the worker resets it when it has taken note
 * @flashed: set by a request to flash the backlight, likewise
 * @defined: bit mask of the user glyphs that have been defined
 * @glyph: the user glyphs
 * @links: the pool of links for emoji sequences, as tails.h describes
 * @cell: a Unicode character each, with the number of a link if it starts an emoji sequence
 */
struct lcdterm_screen {
	const struct lcdterm_layout *layout;
	struct lcdterm_screen *base;
	struct lcdterm_window *top;
	u16 next_serial;
	struct lcdterm_position at;
	struct lcdterm_position saved;
	u8 owed_scrolls;
	enum lcdterm_overflow overflow;
	u8 cursor;
	u8 cursor_style;
	bool display;
	bool two_lines;
	bool tall_font;
	u8 shift;
	u8 backlight;
	u8 backlight_on;
	bool greeting;
	bool hides_backdrops;
	bool cleared;
	bool flashed;
	u8 defined;
	u8 glyph[LCDTERM_SLOTS][LCDTERM_GLYPH_ROWS];
	u32 links[LCDTERM_LINKS];
	u32 cell[LCDTERM_MAX_ROWS][LCDTERM_ROW_MAX];
};

/* Returns a cell, or a space if @col is beyond the longest possible row. */
static inline u32 lcdterm_screen_cell(const struct lcdterm_screen *screen, unsigned int row,
				      unsigned int col)
{
	return col < LCDTERM_ROW_MAX ? screen->cell[row][col] : ' ';
}

/* How many characters a row can hold now. */
static inline unsigned int lcdterm_screen_width(const struct lcdterm_screen *screen)
{
	return screen->overflow == LCDTERM_MARQUEE ? LCDTERM_ROW_MAX : screen->layout->cols;
}

/* The cursor's column, limited to the row, since mainline's commands can move it further. */
static inline unsigned int lcdterm_screen_cursor_column(const struct lcdterm_screen *screen)
{
	return min_t(unsigned int, screen->at.col, lcdterm_screen_width(screen) - 1);
}

/* Where the next character would go, which is past the row once text has filled it. */
static inline unsigned int lcdterm_screen_next_column(const struct lcdterm_screen *screen)
{
	return screen->at.col + screen->at.filled;
}

static inline void lcdterm_screen_set_column(struct lcdterm_screen *screen, unsigned int col)
{
	screen->at.col = col;
	screen->at.filled = false;
}

void lcdterm_screen_init(struct lcdterm_screen *screen, const struct lcdterm_layout *layout);
void lcdterm_screen_begin_write(struct lcdterm_screen *screen);
void lcdterm_screen_reset(struct lcdterm_screen *screen);
void lcdterm_screen_clear(struct lcdterm_screen *screen);
void lcdterm_screen_goto(struct lcdterm_screen *screen, unsigned int row, unsigned int col);
void lcdterm_screen_line_feed(struct lcdterm_screen *screen);
void lcdterm_screen_settle(struct lcdterm_screen *screen);
void lcdterm_screen_put(struct lcdterm_screen *screen, u32 ch, unsigned int width);
void lcdterm_screen_append(struct lcdterm_screen *screen, u32 *cell, u32 ch);
void lcdterm_screen_erase(struct lcdterm_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to);
void lcdterm_screen_erase_rows(struct lcdterm_screen *screen, unsigned int from, unsigned int to);
void lcdterm_screen_scroll(struct lcdterm_screen *screen, unsigned int top, int up);
void lcdterm_screen_slide(struct lcdterm_screen *screen, int left);
unsigned int lcdterm_screen_row_length(const struct lcdterm_screen *screen, unsigned int row);
unsigned int lcdterm_screen_cursor_row(const struct lcdterm_screen *screen);
void lcdterm_screen_set_cursor(struct lcdterm_screen *screen, u8 cursor);
void lcdterm_screen_set_backlight(struct lcdterm_screen *screen, u8 level);
void lcdterm_screen_set_overflow(struct lcdterm_screen *screen, enum lcdterm_overflow overflow);

#endif
