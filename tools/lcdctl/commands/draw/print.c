// SPDX-License-Identifier: GPL-2.0
/* lcdctl print and clear: text that stays text. */

#include "commands/commands.h"
#include "display/page.h"
#include "display/wait.h"

static void choose_fit(struct flow *flow, const struct request *request,
		       const struct device *device)
{
	struct string overflow = read_text(device->sysfs.text, "overflow");

	/* Without sysfs there is no telling, so assume the driver's default. */
	if (!*overflow.text)
		overflow = format("wrap");
	flow->width = device->cols;
	flow->fit = FIT_CUT;
	if (request->wrap)
		flow->fit = FIT_WORDS;
	else if (!strcmp(overflow.text, "marquee"))
		flow->width = LCDTERM_ROW_MAX;
	/* With --row alone, the next row may be another writer's. */
	else if (!strcmp(overflow.text, "wrap") && (!request->row || request->seconds))
		flow->fit = FIT_CELLS;
}

int run_print(const struct request *request)
{
	struct device device = device_open(request, 1);
	struct page page = {
		.first_row = request->row,
		.align = request->align,
		.turns = request->seconds,
	};

	page_attach(&page, &device);
	choose_fit(&page.flow, request, &device);
	page.flow.reader = request->count ?
			   reader_of_words(request->operand, request->count, request->encoding) :
			   device_reader(&device, request->file, request->encoding);
	while (page_fill(&page)) {
		device_sync(&device);
		device_sleep(&device, request->seconds);
	}
	reader_close(&page.flow.reader);
	return device_close(&device);
}

int run_clear(const struct request *request)
{
	struct device device = device_open(request, 1);

	if (request->row)
		device_put_row(&device, request->row, &(struct line) { }, ALIGN_LEFT);
	else
		fputc('\f', device.out);
	return device_close(&device);
}
