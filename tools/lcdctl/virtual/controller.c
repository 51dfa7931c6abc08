// SPDX-License-Identifier: GPL-2.0
/*
 * Executes the instructions of Hitachi's HD44780U datasheet. They take no time, so the busy flag is
 * never set. This is written from the datasheet alone: the tests compare it with the simulator,
 * which would prove nothing if the two shared code.
 */

#include "virtual/controller.h"

#define ADDRESSES	0x80
#define USUAL_CELLS	80

/* An instruction is known by its highest bit. */
enum instruction {
	CLEAR, HOME, ENTRY_MODE, DISPLAY_CONTROL, SHIFT, FUNCTION_SET, CGRAM_ADDRESS, DDRAM_ADDRESS,
};

/* The display is on and blank, as the driver leaves it. A program may count on that. */
void controller_init(struct controller *controller, const struct lcdterm_model *model)
{
	*controller = (struct controller) { model, .increments = true, .on = true };
	memset(controller->ddram, ' ', sizeof(controller->ddram));
}

/* How many lines the glass is driven with: 1 to 4. */
unsigned int controller_lines(const struct controller *controller)
{
	if (!controller->extensions.nw)
		return 1 + controller->two_lines;
	return controller->model == &lcdterm_us2066 ? 3 + controller->two_lines : 4;
}

/* DDRAM and its addresses are each divided evenly into this many lines. */
static unsigned int divisions(const struct controller *controller)
{
	return controller->extensions.nw ? 4 : 1 + controller->two_lines;
}

static unsigned int all_cells(const struct controller *controller)
{
	return controller->model->long_lines ? DDRAM_CELLS : USUAL_CELLS;
}

static unsigned int line_cells(const struct controller *controller)
{
	return all_cells(controller) / divisions(controller);
}

/*
 * The cell at the address counter. The datasheet does not say what lies between the lines. Such an
 * address counts as the start of the next line, because programs use 0x28 for the second.
 */
static unsigned int addressed_cell(const struct controller *controller)
{
	unsigned int stride = ADDRESSES / divisions(controller), len = line_cells(controller);

	return (controller->address / stride * len + min(controller->address % stride, len)) %
	       all_cells(controller);
}

/* The cell that is shown at @position of @line, with the display's shift. */
unsigned int controller_cell(const struct controller *controller, unsigned int line,
			     unsigned int position)
{
	unsigned int len = line_cells(controller);

	return line * len + (position + controller->shift) % len;
}

/* The cell that has the cursor, or -1 if the address counter is in another memory. */
int controller_cursor(const struct controller *controller)
{
	return controller->memory == DDRAM ? (int)addressed_cell(controller) : -1;
}

static void step_address(struct controller *controller, bool forward)
{
	unsigned int cells = all_cells(controller), len = line_cells(controller), cell;

	if (controller->memory != DDRAM) {
		controller->address = (u8)(controller->address + (forward ? 1 : -1)) % CGRAM_BYTES;
		return;
	}
	cell = (addressed_cell(controller) + (forward ? 1 : cells - 1)) % cells;
	controller->address = cell / len * (ADDRESSES / divisions(controller)) + cell % len;
}

static void shift_display(struct controller *controller, bool left)
{
	unsigned int cells = all_cells(controller);

	controller->shift = (controller->shift + (left ? 1 : cells - 1)) % cells;
}

static void set_address(struct controller *controller, enum memory memory, u8 address)
{
	controller->memory = memory;
	controller->address = address;
}

static void execute(struct controller *controller, u8 byte)
{
	switch (31 - __builtin_clz(byte)) {
	case CLEAR:
		memset(controller->ddram, ' ', sizeof(controller->ddram));
		memset(controller->writes.cell, true, sizeof(controller->writes.cell));
		controller->increments = true;
		fallthrough;
	case HOME:
		set_address(controller, DDRAM, 0);
		controller->shift = 0;
		break;
	case ENTRY_MODE:
		controller->increments = byte & BIT(1);
		controller->shifts = byte & BIT(0);
		break;
	case DISPLAY_CONTROL:
		controller->on = byte & BIT(2);
		controller->underline = byte & BIT(1);
		controller->blink = byte & BIT(0);
		controller->writes.control = true;
		break;
	case SHIFT:
		if (byte & BIT(3))
			shift_display(controller, !(byte & BIT(2)));
		else
			step_address(controller, byte & BIT(2));
		break;
	case FUNCTION_SET:
		controller->eight_bit = byte & BIT(4);
		controller->two_lines = byte & BIT(3);
		controller->tall_font = byte & BIT(2) && !controller->model->one_font;
		break;
	case CGRAM_ADDRESS:
		set_address(controller, CGRAM, byte % CGRAM_BYTES);
		break;
	case DDRAM_ADDRESS:
		set_address(controller, DDRAM, byte % ADDRESSES);
		break;
	}
}

static void store(struct controller *controller, u8 byte)
{
	unsigned int cell = addressed_cell(controller);

	if (controller->memory == CGRAM) {
		controller->cgram[controller->address] = byte;
		controller->writes.cgram |= BIT_ULL(controller->address);
	} else if (controller->memory == DDRAM) {
		controller->ddram[cell] = byte;
		controller->writes.cell[cell] = true;
		if (controller->shifts)
			shift_display(controller, controller->increments);
	}
	step_address(controller, controller->increments);
}

/* Take a whole byte. @data is the level of RS. */
void controller_write(struct controller *controller, bool data, u8 byte)
{
	if (data)
		store(controller, byte);
	else if (byte)
		execute(controller, byte);
}

/* Returns whether writing this byte would clear the display. */
bool controller_is_clear(const struct controller *controller, bool data, u8 byte)
{
	return !data && byte == BIT(CLEAR) && !controller->extensions.sd;
}

/* What a read would return. */
u8 controller_peek(const struct controller *controller, bool data)
{
	if (!data)
		return controller->address;
	if (controller->memory == DDRAM)
		return controller->ddram[addressed_cell(controller)];
	return controller->memory == CGRAM ? controller->cgram[controller->address] : 0;
}

/* A read of data moves the address counter, but never shifts the display. */
u8 controller_read(struct controller *controller, bool data)
{
	u8 byte = controller_peek(controller, data);

	if (data)
		step_address(controller, controller->increments);
	return byte;
}
