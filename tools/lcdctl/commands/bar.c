// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a label and a bar, to the nearest dot. */

#include "commands/commands.h"
#include "display/device.h"
#include "text/flow.h"

#define DOTS	5

/* The block elements that the driver draws 0 to 5 dots wide. */
static const u32 blocks[DOTS + 1] = { ' ', L'▏', L'▍', L'▌', L'▊', L'█' };

static bool parse_percent(const char *text, double *percent)
{
	return parse_decimal(text, "%", percent) && *percent >= 0 && *percent <= 100;
}

static void draw(struct device *device, unsigned int row, struct line line, double percent)
{
	int dots = (device->cols - line.len) * DOTS * percent / 100 + 0.5;

	for (; dots > 0; dots -= DOTS)
		line_put(&line, blocks[min(dots, DOTS)]);
	device_put_row(device, row, &line, ALIGN_LEFT);
	device_flush(device);
}

/* A wrong line leaves the bar as it is, and the stream goes on. Returns whether all were right. */
static bool follow_input(struct device *device, unsigned int row, const struct line *label)
{
	struct flow flow = { reader_of_file(NULL, NULL), LCDTERM_ROW_MAX, FIT_CUT };
	unsigned long number;
	struct string text;
	bool right = true;
	struct line line;
	double percent;

	for (number = 1; flow_next(&flow, &line); number++) {
		text = trim(line_text(&line).text);
		if (parse_percent(text.text, &percent)) {
			draw(device, row, *label, percent);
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
	struct line label = line_of_words(request->operand + 1, request->count - 1);
	bool stream = !strcmp(request->operand[0], "-"), right = true;
	struct device device;
	double percent = 0;

	if (!stream && !parse_percent(request->operand[0], &percent))
		errx(EXIT_USAGE, "bar takes 0 to 100, not '%s'", request->operand[0]);
	device = device_open(request, 1);
	put_in_visual_order(&label, UNDECIDED);
	if (label.len)
		line_put(&label, ' ');
	if (label.len >= device.cols)
		errx(EXIT_USAGE, "the label leaves no room for the bar");

	if (stream)
		right = follow_input(&device, request->row ?: 1, &label);
	else
		draw(&device, request->row ?: 1, label, percent);
	device_close(&device);
	return right ? EXIT_SUCCESS : EXIT_FAILURE;
}
