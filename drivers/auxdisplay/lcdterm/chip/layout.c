// SPDX-License-Identifier: GPL-2.0
/*
 * The datasheets' address maps: from a row and column to an address in DDRAM, and back. It refuses
 * any size or wiring that no panel can have, and says why.
 */

#include <linux/kernel.h>

#include "chip/layout.h"

#define MAX_BUFFER_WIDTH	LCDTERM_DDRAM_SIZE

/* A span starts a line of its controller, unless it @follows another span there. */
struct wiring {
	u8 row;
	u8 chip;
	u8 line;
	bool follows;
};

static const struct arrangement {
	u8 max_rows;
	u8 chips;
	bool split;
	u8 max_cols;
	struct wiring span[LCDTERM_MAX_ROWS];
} arrangements[] = {
	{ 1, 1, false, 80, { { 0, 0, 0 } } },
	{ 1, 1, true, 80, { { 0, 0, 0 }, { 0, 0, 1 } } },
	{ 2, 1, false, 40, { { 0, 0, 0 }, { 1, 0, 1 } } },
	{ 4, 1, false, 20, { { 0, 0, 0 }, { 1, 0, 1 }, { 2, 0, 0, true }, { 3, 0, 1, true } } },
	{ 4, 2, false, 40, { { 0, 0, 0 }, { 1, 0, 1 }, { 2, 1, 0 }, { 3, 1, 1 } } },
};

static const struct arrangement *find_arrangement(const struct lcdterm_geometry *geometry)
{
	const struct arrangement *a;

	for (a = arrangements; a < arrangements + ARRAY_SIZE(arrangements); a++)
		if (geometry->rows <= a->max_rows && geometry->chips == a->chips &&
		    geometry->split == a->split)
			return a;
	return NULL;
}

/**
 * lcdterm_layout_init() - work out a panel's address map
 * @layout: the result
 * @geometry: the panel
 *
 * Return: NULL, or why no such panel can exist, led by the property at fault.
 */
const char *lcdterm_layout_init(struct lcdterm_layout *layout,
				const struct lcdterm_geometry *geometry)
{
	u32 cols = geometry->cols, stride = geometry->buffer_width;
	const struct arrangement *a;
	bool folded;
	int i;

	if (geometry->rows < 1 || geometry->rows > LCDTERM_MAX_ROWS)
		return "display-height-chars must be 1 to 4";
	if (geometry->split && (geometry->rows != 1 || cols % 2))
		return "split-row needs one row of even width";
	a = find_arrangement(geometry);
	if (!a || (geometry->chips > 1 && geometry->rows <= 2))
		return "enable-gpios takes one line, or two for 3 or 4 rows";
	if (cols < 1 || cols > a->max_cols)
		return "display-width-chars is more than the controllers hold for these rows";

	folded = a->span[2].follows;
	if (!stride)
		stride = folded || a->split ? cols : max_t(u32, cols, LCDTERM_LINE_SIZE);
	if (stride > MAX_BUFFER_WIDTH ||
	    (folded && (stride < cols || stride + cols > LCDTERM_LINE_SIZE)))
		return "internal-buffer-width makes rows overlap or leave the controller's memory";

	layout->cols = cols;
	layout->rows = geometry->rows;
	layout->chips = geometry->chips;
	layout->buffer_width = a->split ? cols : clamp_t(u32, stride, cols, a->max_cols);
	layout->nr_spans = a->split ? 2 : geometry->rows;
	layout->two_lines = layout->nr_spans > 1;

	for (i = 0; i < layout->nr_spans; i++) {
		const struct wiring *w = &a->span[i];

		layout->span[i] = (struct lcdterm_span) {
			.row = w->row,
			.col = a->split ? i * cols / 2 : 0,
			.len = a->split ? cols / 2 : cols,
			.chip = w->chip,
			.addr = w->line * LCDTERM_SECOND_LINE + (w->follows ? stride : 0),
		};
	}
	return NULL;
}

/* The address and controller of a cell. @col may lie past the row's end. */
u8 lcdterm_layout_address(const struct lcdterm_layout *layout, unsigned int row,
			  unsigned int col, u8 *chip)
{
	const struct lcdterm_span *span = &layout->span[layout->nr_spans - 1];

	while (span > layout->span && (span->row != row || span->col > col))
		span--;
	*chip = span->chip;
	return span->addr + min_t(unsigned int, col, layout->buffer_width - 1) - span->col;
}

/* The cell at an address; false if the glass has none there. */
bool lcdterm_layout_cell(const struct lcdterm_layout *layout, u8 chip, u8 addr,
			 unsigned int *row, unsigned int *col)
{
	const struct lcdterm_span *span;

	for (span = layout->span; span < layout->span + layout->nr_spans; span++) {
		if (span->chip != chip || addr < span->addr || addr >= span->addr + span->len)
			continue;
		*row = span->row;
		*col = span->col + addr - span->addr;
		return true;
	}
	return false;
}
