/* SPDX-License-Identifier: GPL-2.0 */
/* A virtual HD44780, or one of its relatives: its registers, its memories and its instructions. */
#ifndef LCDCTL_CONTROLLER_H
#define LCDCTL_CONTROLLER_H

#include "chip/instructions.h"
#include "common/common.h"

/* A WS0010 has this many cells, and the others have 80. */
#define DDRAM_CELLS	128
#define CGRAM_BYTES	64

/* The memory that the address counter points into. The relatives have one more, for icons. */
enum memory { DDRAM, CGRAM, ICON_RAM };

/**
 * struct controller_writes - what has been written since the owner last cleared this
 * @cell: for each cell of DDRAM, whether it has been written
 * @cgram: a bit for each byte of CGRAM
 * @control: the display control instruction has come
 * @contrast: a contrast has been set
 */
struct controller_writes {
	bool cell[DDRAM_CELLS];
	u64 cgram;
	bool control, contrast;
};

/**
 * struct extensions - the state that only the HD44780's relatives have
 * @re: the bit RE of a KS0073 or a US2066, which selects the extended instructions
 * @is: the bit IS of an ST7032 or a US2066, which selects the second table
 * @sd: the bit SD of a US2066, which selects the OLED's instructions
 * @nw: the bit NW of a KS0073 or a US2066, for three or four lines
 * @awaiting: an instruction whose argument is still to come, or 0
 * @contrast: the contrast register
 * @follower: the bits Rab of an ST7032, which choose the gain of its contrast voltage
 */
struct extensions {
	bool re, is, sd, nw;
	u8 awaiting, contrast, follower;
};

/* The members up to @shift are the datasheet's. Cells are numbered through all lines from 0. */
struct controller {
	const struct lcdterm_model *model;
	u8 ddram[DDRAM_CELLS], cgram[CGRAM_BYTES];
	enum memory memory;
	u8 address;
	bool increments, shifts;
	bool on, underline, blink;
	bool eight_bit, two_lines, tall_font;
	/* How far the display has been shifted to the left. */
	u8 shift;

	/* In 4-bit mode, the first half of this byte has been transferred. */
	bool half_way;
	u8 byte;

	struct extensions extensions;
	struct controller_writes writes;
};

void controller_init(struct controller *controller, const struct lcdterm_model *model);
void controller_write(struct controller *controller, bool data, u8 byte);
u8 controller_peek(const struct controller *controller, bool data);
u8 controller_read(struct controller *controller, bool data);
bool controller_is_clear(const struct controller *controller, bool data, u8 byte);

unsigned int controller_lines(const struct controller *controller);
unsigned int controller_cell(const struct controller *controller, unsigned int line,
			     unsigned int position);
int controller_cursor(const struct controller *controller);

#endif
