// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a label and a bar, to the nearest dot. */

#include "commands/commands.h"
#include "common/numbers.h"
#include "display/output.h"
#include "display/wait.h"
#include "text/flow.h"

#define DOTS	5

/* The block elements that the driver draws 0 to 5 dots wide. */
static const u32 blocks[DOTS + 1] = { ' ', L'▏', L'▍', L'▌', L'▊', L'█' };

struct bar {
	struct device device;
	unsigned int row;
	struct line label;
	/* Negative until there is a value. */
	double percent;
};

static bool parse_percent(const char *text, double *percent)
{
	return parse_decimal(text, "%", percent) && *percent >= 0 && *percent <= 100;
}

static void draw(void *context)
{
	struct bar *bar = context;
	struct line line = bar->label;
	int dots = (bar->device.cols - line.len) * DOTS * bar->percent / 100 + 0.5;

	if (bar->percent < 0)
		return;
	for (; dots > 0; dots -= DOTS)
		line_put(&line, blocks[min(dots, DOTS)]);
	device_put_row(&bar->device, bar->row, &line, ALIGN_LEFT);
	device_flush(&bar->device);
}

/* A wrong line leaves the bar as it is, and the stream goes on. Returns whether all were right. */
static bool follow_input(struct bar *bar)
{
	struct flow flow = { device_reader(&bar->device, NULL, NULL), LCDTERM_ROW_MAX, FIT_CUT };
	unsigned long number;
	struct string text;
	bool right = true;
	struct line line;
	double percent;

	for (number = 1; flow_next(&flow, &line); number++) {
		text = trim(line_text(&line).text);
		if (parse_percent(text.text, &percent)) {
			bar->percent = percent;
			draw(bar);
		} else if (*text.text) {
			warnx("line %lu: bar takes 0 to 100, not '%s'", number, text.text);
			right = false;
		}
	}
	reader_close(&flow.reader);
	return right;
}

int run_bar(const struct request *request)
{
	bool stream = !strcmp(request->operand[0], "-"), right = true;
	struct bar bar = {
		.row = request->row ?: 1,
		.label = line_of_words(request->operand + 1, request->count - 1),
		.percent = -1,
	};

	if (!stream && !parse_percent(request->operand[0], &bar.percent))
		errx(EXIT_USAGE, "bar takes 0 to 100, not '%s'", request->operand[0]);
	bar.device = device_open(request, 1);
	bar.device.redraw = draw;
	bar.device.context = &bar;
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
