// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a label and a bar, to the nearest dot. */

#include "commands/commands.h"
#include "common/device.h"

#define DOTS	5

/* The block elements that the driver draws 0 to 5 dots wide. */
static const u32 blocks[DOTS + 1] = { ' ', L'▏', L'▍', L'▌', L'▊', L'█' };

static double parse_percent(const char *text)
{
	char *end;
	double percent = strtod(text, &end);

	if (end == text || (*end && strcmp(end, "%")) || !(percent >= 0 && percent <= 100))
		errx(EXIT_USAGE, "bar takes 0 to 100, not '%s'", text);
	return percent;
}

int run_bar(const struct request *request)
{
	double percent = parse_percent(request->operand[0]);
	struct line line = line_of_words(request->operand + 1, request->count - 1);
	struct device device = device_open(request, 1);
	int dots;

	if (line.len)
		line_put(&line, ' ');
	if (line.len >= device.cols)
		errx(EXIT_USAGE, "the label leaves no room for the bar");

	dots = (device.cols - line.len) * DOTS * percent / 100 + 0.5;
	for (; dots > 0; dots -= DOTS)
		line_put(&line, blocks[min(dots, DOTS)]);
	device_put_row(&device, request->row ?: 1, &line, ALIGN_LEFT);
	return device_close(&device);
}
