/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's size, and where each of its cells is in its controllers' DDRAM. */
#ifndef LCDTERM_LAYOUT_H
#define LCDTERM_LAYOUT_H

#include <linux/types.h>

#define LCDTERM_MAX_ROWS	4
#define LCDTERM_MAX_CHIPS	2

/* A controller's DDRAM is one line of 80 cells, or two of 40. */
#define LCDTERM_DDRAM_SIZE	80
#define LCDTERM_LINE_SIZE	40
#define LCDTERM_SECOND_LINE	0x40

/**
 * struct lcdterm_geometry - a panel as its description gives it, unchecked
 * @cols: characters a row
 * @rows: number of rows
 * @chips: number of controllers, which is the number of enable lines
 * @buffer_width: distance from row 1 to row 3 in DDRAM, or 0 for the default
 * @split: the right half of the only row is the controller's second line
 */
struct lcdterm_geometry {
	u32 cols;
	u32 rows;
	u32 chips;
	u32 buffer_width;
	bool split;
};

/**
 * struct lcdterm_span - cells that follow each other on the glass and in DDRAM
 * @row: their row
 * @col: column of the first
 * @len: how many
 * @chip: the controller that drives them
 * @addr: DDRAM address of the first
 */
struct lcdterm_span {
	u8 row;
	u8 col;
	u8 len;
	u8 chip;
	u8 addr;
};

/**
 * struct lcdterm_layout - where each cell of a panel is in DDRAM
 * @cols: characters a row
 * @rows: number of rows
 * @chips: number of controllers
 * @buffer_width: columns that the cursor can reach, counting unseen ones
 * @two_lines: the controllers must be in two-line mode to drive every cell
 * @nr_spans: entries in @span
 * @span: the cells, in reading order
 */
struct lcdterm_layout {
	u8 cols;
	u8 rows;
	u8 chips;
	u8 buffer_width;
	bool two_lines;
	u8 nr_spans;
	struct lcdterm_span span[LCDTERM_MAX_ROWS];
};

const char *lcdterm_layout_init(struct lcdterm_layout *layout,
				const struct lcdterm_geometry *geometry);
u8 lcdterm_layout_address(const struct lcdterm_layout *layout, unsigned int row,
			  unsigned int col, u8 *chip);
bool lcdterm_layout_cell(const struct lcdterm_layout *layout, u8 chip, u8 addr,
			 unsigned int *row, unsigned int *col);

#endif
