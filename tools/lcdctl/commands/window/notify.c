// SPDX-License-Identifier: GPL-2.0
/* lcdctl notify: text in a window, which goes when this process does. */

#include "commands/commands.h"
#include "common/process.h"
#include "display/page.h"
#include "display/wait.h"

#define DEFAULT_SECONDS	3

static struct flow flow_of(const struct request *request, const struct device *device)
{
	return (struct flow) {
		reader_of_words(request->operand, request->count, NULL), device->cols, FIT_WORDS
	};
}

/* Up to the last that has text, and no more than any panel has. */
static unsigned int rows_needed(struct flow flow)
{
	unsigned int count = 0, needed = 1;
	struct line row;

	while (needed < LCDTERM_MAX_ROWS && flow_next(&flow, &row)) {
		count++;
		if (row.len)
			needed = min(count, LCDTERM_MAX_ROWS);
	}
	reader_close(&flow.reader);
	return needed;
}

int run_notify(const struct request *request)
{
	double seconds = request->seconds ?: DEFAULT_SECONDS;
	struct page page = { .align = request->align, .turns = true };
	struct lcdterm_rectangle place = { };
	struct device device = device_open(request, 1);
	bool more;

	if (request->row) {
		place.row = request->row - 1;
		place.rows = rows_needed(flow_of(request, &device));
	}
	device_enter_window(&device, &place);
	page_attach(&page, &device);
	page.flow = flow_of(request, &device);

	more = page_fill(&page);
	device_sync(&device);
	if (!request->wait)
		detach(device.fd);
	device_sleep(&device, seconds);
	while (more) {
		more = page_fill(&page);
		device_sleep(&device, seconds);
	}
	reader_close(&page.flow.reader);
	return device_leave_window(&device);
}
