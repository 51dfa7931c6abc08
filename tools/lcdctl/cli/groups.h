/* SPDX-License-Identifier: GPL-2.0 */
/* The options that several commands share. Each function adds one group to a command's list. */
#ifndef LCDCTL_GROUPS_H
#define LCDCTL_GROUPS_H

#include "cli/command.h"
#include "display/field.h"
#include "screen/window.h"
#include "text/line.h"
#include "text/reader.h"

struct align_options {
	bool center, right;
};

/* Rows and columns count from 1. A member is 0 if its option was not given. */
struct rectangle_options {
	unsigned int row, rows, col, cols;
};

/* A member is NULL if its option was not given. */
struct input_options {
	const char *file, *encoding;
};

void add_device_option(struct option_list *list, const char **device);
void add_row_option(struct option_list *list, unsigned int *row);
void add_field_options(struct option_list *list, struct field *field);
void add_priority_option(struct option_list *list, unsigned int *priority);
void add_keys_option(struct option_list *list, const char **keys);
void add_bus_option(struct option_list *list, const char **bus);

void add_align_options(struct option_list *list, struct align_options *align);
enum align chosen_align(const struct align_options *align);

void add_rectangle_options(struct option_list *list, struct rectangle_options *rectangle);
struct lcdterm_rectangle chosen_rectangle(const struct rectangle_options *rectangle);

void add_input_options(struct option_list *list, struct input_options *input);
struct reader open_chosen_input(const struct input_options *input, const struct operands *operands);

#endif
