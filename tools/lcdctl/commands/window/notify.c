// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl notify shows a pop-up for some seconds. The text is in a window, which the driver removes
 * when this process ends, so even a killed process leaves the screen as it was.
 */

#include "cli/groups.h"
#include "common/loop.h"
#include "common/process.h"
#include "display/page.h"

static struct {
	const char *device;
	unsigned int row;
	struct align_options align;
	double seconds;
	bool wait;
} options = { .seconds = 3 };

static const struct option_spec own_options[] = {
	{ "for", "SECONDS", "show each screenful for this long; by default 3", .shortest = "fo",
	  .seconds = &options.seconds },
	{ "wait", NULL, "stay in the foreground until the pop-up has gone", .shortest = "wai",
	  .flag = &options.wait },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
	add_align_options(list, &options.align);
	add_options(list, own_options);
}

static struct flow flow_of(const struct operands *operands, const struct device *device)
{
	return (struct flow) {
		reader_of_words(operands->word, operands->count, NULL), device->cols, FIT_WORDS
	};
}

/* Count the rows up to the last one that has text, but no more than the tallest panel has. */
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

static int run(const struct operands *operands)
{
	struct page page = {
		.first_row = 1,
		.owns_screen = true,
		.align = chosen_align(&options.align),
		.turns = true,
	};
	struct lcdterm_rectangle place = { };
	struct device device;
	bool more;

	device_open(&device, options.device);
	if (options.row) {
		device_need_row(&device, options.row);
		place.row = options.row - 1;
		place.rows = rows_needed(flow_of(operands, &device));
	}
	device_enter_window(&device, &place);
	page_attach(&page, &device);
	page.flow = flow_of(operands, &device);

	/* The first page goes out before the fork, so that the caller learns of a failure. */
	more = page_fill(&page);
	device_sync(&device);
	if (!options.wait)
		detach(device.fd);
	loop_sleep(options.seconds);
	while (more) {
		more = page_fill(&page);
		loop_sleep(options.seconds);
	}
	reader_close(&page.flow.reader);
	device_leave_window(&device);
	return EXIT_SUCCESS;
}

const struct command notify_command = {
	.name = "notify",
	.usage = "[--for SECONDS] [--row N] [--center | --right] [--wait] TEXT...",
	.summary = "show text for 3 seconds, and then what was beneath",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
