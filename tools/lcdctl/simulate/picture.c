// SPDX-License-Identifier: GPL-2.0
/*
 * The dots come from the virtual controller's memory. They are drawn with half blocks if the
 * terminal has room for that, else in Braille, and in a very small one the panel is plain text.
 */

#include "kernel/machine.h"
#include "simulate/picture.h"
#include "simulate/shapes.h"
#include "terminal/utf8-decoder.h"
#include "text/line.h"
#include "virtual/glass.h"
#include "virtual/relatives.h"

/* A cell has a dot of space on its left and above it. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9
#define BRAILLE		0x2800
/* The picture leaves the program at least this many lines, if it can. */
#define SPARE_LINES	8

struct dots {
	u8 cell[LCDTERM_MAX_ROWS][LCDTERM_DDRAM_SIZE][LCDTERM_GLYPH_ROWS];
	unsigned int rows, cols;
};

struct colour {
	u8 primary[LCDTERM_PRIMARIES];
};

static bool look(struct dots *dots, bool blink)
{
	const struct panel *panel = machine_panel();
	unsigned int row, col;
	struct glass glass;
	u8 *cursor;

	glass_look(&glass, panel);
	dots->rows = panel->schematic.layout.rows;
	dots->cols = panel->schematic.layout.cols;
	for (row = 0; row < dots->rows; row++)
		for (col = 0; col < dots->cols; col++)
			shapes_dots(row, col, glass.spot[row][col].code, dots->cell[row][col]);

	cursor = dots->cell[glass.cursor_row][glass.cursor_col];
	if (glass.underline)
		cursor[LCDTERM_GLYPH_ROWS - 1] = LCDTERM_GLYPH_MASK;
	if (glass.blink && blink)
		memset(cursor, LCDTERM_GLYPH_MASK, LCDTERM_GLYPH_ROWS);
	return glass.blink;
}

static bool is_dark(const struct dots *dots, unsigned int y, unsigned int x)
{
	unsigned int row = y / CELL_HEIGHT, col = x / CELL_WIDTH;

	if (!(y % CELL_HEIGHT) || !(x % CELL_WIDTH) || row >= dots->rows || col >= dots->cols)
		return false;
	return dots->cell[row][col][y % CELL_HEIGHT - 1] >> (CELL_WIDTH - 1 - x % CELL_WIDTH) & 1;
}

static u32 half_block(const struct dots *dots, unsigned int y, unsigned int x)
{
	return L" ▄▀█"[2 * is_dark(dots, y, x) + is_dark(dots, y + 1, x)];
}

static u32 braille(const struct dots *dots, unsigned int y, unsigned int x)
{
	/* The line and the column of each of a Braille pattern's bits. */
	static const u8 places[][2] = {
		{ 0, 0 }, { 1, 0 }, { 2, 0 }, { 0, 1 }, { 1, 1 }, { 2, 1 }, { 3, 0 }, { 3, 1 },
	};
	unsigned int bit, bits = 0;

	for (bit = 0; bit < ARRAY_SIZE(places); bit++)
		bits |= is_dark(dots, y + places[bit][0], x + places[bit][1]) << bit;
	return BRAILLE + bits;
}

/* An emoji would take two of the terminal's cells, and a combining mark none. */
static u32 plain(const struct dots *dots, unsigned int y, unsigned int x)
{
	u32 ch = shapes_character(y / CELL_HEIGHT, x / CELL_WIDTH);

	return ch >= 0x2800 && (ch < 0xff61 || ch > 0xff9f) ? SHADE : ch;
}

static const struct style {
	/* How many dots one of its characters covers. */
	unsigned int across, down;
	/* The space right of the last cell, and below it. */
	unsigned int margin;
	u32 (*character)(const struct dots *dots, unsigned int y, unsigned int x);
} styles[] = {
	{ 1, 2, 1, half_block },
	{ 2, 4, 1, braille },
	{ CELL_WIDTH, CELL_HEIGHT, 0, plain },
};

/* Each primary goes @share[] / 255 of the way from @from to @to. */
static struct colour mix(struct colour from, struct colour to, const u8 *share)
{
	unsigned int i;

	for (i = 0; i < LCDTERM_PRIMARIES; i++)
		from.primary[i] += (to.primary[i] - from.primary[i]) * share[i] / UCHAR_MAX;
	return from;
}

/* Returns the escape for the colours of the dots and of the glass. */
static struct string palette(void)
{
	static const struct colour unlit = { { 70, 84, 56 } }, green = { { 158, 206, 54 } };
	static const struct colour white = { { 235, 235, 235 } }, black = { { 8, 12, 8 } };
	static const struct colour yellow = { { 255, 224, 64 } };
	const struct panel *panel = machine_panel();
	const struct lcdterm_model *model = panel->schematic.model;
	struct colour glass = green, dots = model->oled ? yellow : black;
	unsigned int contrast;
	u8 strength[LCDTERM_PRIMARIES];

	if (model->oled)
		glass = black;
	else if (panel->light.driven)
		glass = mix(unlit, panel->light.has_color ? white : green, panel->light.primary);
	/* The dots fade below the controller's usual contrast, an OLED's only by half. */
	if (model->set_contrast) {
		contrast = relative_contrast(panel->controller, panel->schematic.five_volts);
		contrast = min(contrast * UCHAR_MAX / model->contrast, UCHAR_MAX);
		memset(strength, model->oled ? (UCHAR_MAX + contrast) / 2 : contrast,
		       sizeof(strength));
		dots = mix(glass, dots, strength);
	}
	return format("\033[0;38;2;%u;%u;%u;48;2;%u;%u;%um", dots.primary[0], dots.primary[1],
		      dots.primary[2], glass.primary[0], glass.primary[1], glass.primary[2]);
}

/* Draw for a terminal of this size. No line is as long as its width. */
void picture_draw(struct picture *picture, unsigned int width, unsigned int height, bool blink)
{
	const struct style *style = styles, *last = styles + ARRAY_SIZE(styles) - 1;
	struct string colours = palette();
	unsigned int y, x, columns;
	struct dots dots;
	char *end;

	picture->blinks = look(&dots, blink);
	for (;; style++) {
		columns = DIV_ROUND_UP(dots.cols * CELL_WIDTH + style->margin, style->across);
		picture->lines = DIV_ROUND_UP(dots.rows * CELL_HEIGHT + style->margin, style->down);
		if (style == last || (columns < width && picture->lines + SPARE_LINES < height))
			break;
	}
	for (y = 0; y < picture->lines; y++) {
		end = stpcpy(picture->line[y], colours.text);
		for (x = 0; x < min(columns, width - 1); x++)
			end += lcdterm_encode_utf8(style->character(&dots, y * style->down,
								    x * style->across), end);
		*end = '\0';
	}
}
