// SPDX-License-Identifier: GPL-2.0
/*
 * Declares the options that several commands share, so that each has one name, one range and one
 * line of help. The values go into variables of the command's own.
 */

#include "chip/layout.h"
#include "cli/groups.h"
#include "terminal/vt-parser.h"

void add_device_option(struct option_list *list, const char **device)
{
	const struct option_spec table[] = {
		{ "device", "DEVICE",
		  "1, lcd1 or /dev/lcd1; by default $LCDTERM_DEVICE, or the first",
		  .letter = 'd', .shortest = "d", .text = device },
		{ }
	};

	add_options(list, table);
}

void add_row_option(struct option_list *list, unsigned int *row)
{
	const struct option_spec table[] = {
		{ "row", "N", "start at this row, and leave other rows alone", .letter = 'r',
		  .shortest = "ro", .number = row, .low = 1, .high = LCDTERM_MAX_ROWS },
		{ }
	};

	add_options(list, table);
}

void add_field_options(struct option_list *list, struct field *field)
{
	const struct option_spec table[] = {
		{ "col", "N", "start at this column, and leave those before it alone",
		  .number = &field->col, .low = 1, .high = LCDTERM_DDRAM_SIZE },
		{ "cols", "N", "keep to this many columns",
		  .number = &field->cols, .low = 1, .high = LCDTERM_PARAM_LIMIT },
		{ }
	};

	add_options(list, table);
}

void add_priority_option(struct option_list *list, unsigned int *priority)
{
	const struct option_spec table[] = {
		{ "priority", "N", "stay above the windows of lower priority; by default 0",
		  .number = priority, .high = LCDTERM_MAX_PRIORITY },
		{ }
	};

	add_options(list, table);
}

void add_keys_option(struct option_list *list, const char **keys)
{
	const struct option_spec table[] = {
		{ "keys", "DEVICE", "also read this input device, such as /dev/input/event0",
		  .text = keys },
		{ }
	};

	add_options(list, table);
}

void add_bus_option(struct option_list *list, const char **bus)
{
	const struct option_spec table[] = {
		{ "bus", "N", "the I2C bus: 0, i2c0 or /dev/i2c-0; by default bus 1",
		  .shortest = "b", .text = bus },
		{ }
	};

	add_options(list, table);
}

void add_align_options(struct option_list *list, struct align_options *align)
{
	const struct option_spec table[] = {
		{ "center", NULL, "put the text in the middle of its row", .shortest = "ce",
		  .excludes = "right", .flag = &align->center },
		{ "right", NULL, "put the text at the end of its row", .shortest = "ri",
		  .flag = &align->right },
		{ }
	};

	add_options(list, table);
}

enum align chosen_align(const struct align_options *align)
{
	if (align->center)
		return ALIGN_CENTER;
	return align->right ? ALIGN_RIGHT : ALIGN_LEFT;
}

/* The driver clamps a window to the glass, so these take any number that an escape can carry. */
void add_rectangle_options(struct option_list *list, struct rectangle_options *rectangle)
{
	const struct option_spec table[] = {
		{ "row", "N", "the window's first row", .letter = 'r', .shortest = "ro",
		  .number = &rectangle->row, .low = 1, .high = LCDTERM_PARAM_LIMIT },
		{ "rows", "N", "its height; by default to the edge",
		  .number = &rectangle->rows, .low = 1, .high = LCDTERM_PARAM_LIMIT },
		{ "col", "N", "its first column",
		  .number = &rectangle->col, .low = 1, .high = LCDTERM_PARAM_LIMIT },
		{ "cols", "N", "its width; by default to the edge",
		  .number = &rectangle->cols, .low = 1, .high = LCDTERM_PARAM_LIMIT },
		{ }
	};

	add_options(list, table);
}

/* In the result, rows and columns count from 0, and a size of 0 reaches to the panel's edge. */
struct lcdterm_rectangle chosen_rectangle(const struct rectangle_options *rectangle)
{
	return (struct lcdterm_rectangle) {
		.row = (rectangle->row ?: 1) - 1,
		.col = (rectangle->col ?: 1) - 1,
		.rows = rectangle->rows,
		.cols = rectangle->cols,
	};
}

void add_input_options(struct option_list *list, struct input_options *input)
{
	const struct option_spec table[] = {
		{ "encoding", "NAME", "the encoding of the text, as iconv -l names it",
		  .shortest = "e", .text = &input->encoding },
		{ "file", "FILE", "read the text from this file", .letter = 'f', .shortest = "f",
		  .text = &input->file },
		{ }
	};

	add_options(list, table);
}

/* The text is the operands if there are any, or else the file, or else standard input. */
struct reader open_chosen_input(const struct input_options *input, const struct operands *operands)
{
	if (operands->count)
		return reader_of_words(operands->word, operands->count, input->encoding);
	return reader_of_path(input->file, input->encoding);
}
