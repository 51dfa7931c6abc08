// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl bar fills a row with a label and a bar, which is exact to one column of dots. It shows one
 * value, or follows a stream of values on standard input.
 */

#include "cli/groups.h"
#include "common/numbers.h"
#include "display/output.h"
#include "text/flow.h"

#define DOTS	5

/* The block elements that the driver draws 0 to 5 dots wide. */
static const u32 blocks[DOTS + 1] = { ' ', L'▏', L'▍', L'▌', L'▊', L'█' };

struct bar {
	struct device device;
	struct line label;
	bool has_value;
	double percent;
};

static struct {
	const char *device;
	unsigned int row;
} options = { .row = 1 };

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
}

static bool parse_percent(const char *text, double *percent)
{
	return parse_decimal(text, "%", percent) && *percent >= 0 && *percent <= 100;
}

static void draw(void *context)
{
	struct bar *bar = context;
	struct line line = bar->label;
	int dots = (bar->device.cols - line.len) * DOTS * bar->percent / 100 + 0.5;

	if (!bar->has_value)
		return;
	for (; dots > 0; dots -= DOTS)
		line_put(&line, blocks[min(dots, DOTS)]);
	device_put_row(&bar->device, options.row, &line, ALIGN_LEFT);
	device_flush(&bar->device);
}

/* A line that is not a percentage is reported and skipped. Returns true if there was none. */
static bool follow_input(struct bar *bar)
{
	struct flow flow = { reader_of_path(NULL, NULL), LCDTERM_ROW_MAX, FIT_CUT };
	unsigned long number;
	struct string text;
	bool right = true;
	struct line line;
	double percent;

	for (number = 1; flow_next(&flow, &line); number++) {
		text = trim(line_text(&line).text);
		if (parse_percent(text.text, &percent)) {
			bar->percent = percent;
			bar->has_value = true;
			draw(bar);
		} else if (*text.text) {
			warnx("line %lu: bar takes 0 to 100, not '%s'", number, text.text);
			right = false;
		}
	}
	reader_close(&flow.reader);
	return right;
}

static int run(const struct operands *operands)
{
	const char *value = operands->word[0];
	bool stream = !strcmp(value, "-"), right = true;
	struct bar bar = {
		.label = line_of_words(operands->word + 1, operands->count - 1),
		.has_value = !stream,
	};

	if (!stream && !parse_percent(value, &bar.percent))
		errx(EXIT_USAGE, "bar takes 0 to 100, not '%s'", value);
	device_open(&bar.device, options.device);
	device_need_row(&bar.device, options.row);
	device_on_return(&bar.device, draw, &bar);
	put_in_visual_order(&bar.label, UNDECIDED);
	if (bar.label.len)
		line_put(&bar.label, ' ');
	if (bar.label.len >= bar.device.cols)
		errx(EXIT_USAGE, "the label leaves no room for the bar");

	if (stream)
		right = follow_input(&bar);
	else
		draw(&bar);
	device_close(&bar.device);
	return right ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command bar_command = {
	.name = "bar",
	.usage = "[--row N] PERCENT | - [LABEL...]",
	.summary = "fill a row with a bar; with -, for each line of standard input",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
