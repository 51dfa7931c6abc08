// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl bar fills a row with a label and a bar, which is exact to one column of dots. It shows one
 * value, or follows a stream of values on standard input.
 */

#include "cli/groups.h"
#include "common/numbers.h"
#include "display/field.h"
#include "text/bidi.h"
#include "text/effects.h"
#include "text/values.h"

struct bar {
	struct device device;
	struct line label;
	bool has_value;
	double percent;
};

static struct {
	const char *device;
	unsigned int row;
	struct field field;
} options = { .row = 1 };

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
	add_field_options(list, &options.field);
}

static void draw(void *context)
{
	struct bar *bar = context;
	struct line line = bar->label;

	if (!bar->has_value)
		return;
	line_add_bar(&line, bar->device.cols, bar->percent);
	device_put_row(&bar->device, options.row, &line, ALIGN_LEFT);
	device_flush(&bar->device);
}

static bool take_line(void *context, const char *line)
{
	struct bar *bar = context;
	double percent;

	if (!parse_percent(line, &percent))
		return false;
	bar->percent = percent;
	bar->has_value = true;
	draw(bar);
	return true;
}

static int run(const struct operands *operands)
{
	const char *value = operands->word[0];
	bool stream = !strcmp(value, "-"), right = true;
	struct bar bar = {
		.label = label_of_words(operands->word + 1, operands->count - 1),
		.has_value = !stream,
	};

	if (!stream && !parse_percent(value, &bar.percent))
		errx(EXIT_USAGE, "bar takes 0 to 100, not '%s'", value);
	field_open(&bar.device, options.device, &options.field);
	device_need_row(&bar.device, options.row);
	device_on_return(&bar.device, draw, &bar);
	if (bar.label.len)
		line_put(&bar.label, ' ');
	if (bar.label.len >= bar.device.cols)
		errx(EXIT_USAGE, "the label leaves no room for the bar");

	if (stream)
		right = follow_values(take_line, &bar, "bar takes 0 to 100");
	else
		draw(&bar);
	field_close(&bar.device);
	return right ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command bar_command = {
	.name = "bar",
	.usage = "[--row N] [--col N] [--cols N] PERCENT | - [LABEL...]",
	.summary = "fill a row with a bar; with -, for each line of standard input",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
