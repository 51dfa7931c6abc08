// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl print shows text on the base screen, each line as soon as it arrives. Nothing in the text
 * acts as an escape sequence or a control, so it is safe for text from any source.
 */

#include "cli/groups.h"
#include "common/loop.h"
#include "display/page.h"

static struct {
	const char *device;
	unsigned int row;
	struct align_options align;
	struct input_options input;
	bool wrap;
	double page_seconds;
} options;

static const struct option_spec own_options[] = {
	{ "wrap", NULL, "break long lines between words", .shortest = "wr", .flag = &options.wrap },
	{ "page", "SECONDS", "do not scroll, but show each screenful for this long",
	  .shortest = "pa", .seconds = &options.page_seconds },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
	add_align_options(list, &options.align);
	add_options(list, own_options);
	add_input_options(list, &options.input);
}

/* Without --wrap, a long line is treated as the display's "overflow" attribute says. */
static void choose_fit(struct page *page)
{
	struct string overflow = read_text(page->device->sysfs.text, "overflow");
	/* With --row and no --page, the next row may belong to another program. */
	bool may_take_next_row = page->owns_screen || page->turns;
	struct flow *flow = &page->flow;

	/* A container may have no sysfs, so assume the driver's default there. */
	if (!*overflow.text)
		overflow = format("wrap");
	flow->width = page->device->cols;
	flow->fit = FIT_CUT;
	if (options.wrap)
		flow->fit = FIT_WORDS;
	else if (!strcmp(overflow.text, "marquee"))
		flow->width = LCDTERM_ROW_MAX;
	else if (!strcmp(overflow.text, "wrap") && may_take_next_row)
		flow->fit = FIT_CELLS;
}

static int run(const struct operands *operands)
{
	struct page page = {
		.first_row = options.row ?: 1,
		.owns_screen = !options.row,
		.align = chosen_align(&options.align),
		.turns = options.page_seconds > 0,
	};
	struct device device;

	if (options.input.file && operands->count)
		errx(EXIT_USAGE, "print takes --file or TEXT, not both");
	device_open(&device, options.device);
	device_need_row(&device, page.first_row);
	page_attach(&page, &device);
	choose_fit(&page);
	page.flow.reader = open_chosen_input(&options.input, operands);

	while (page_fill(&page)) {
		device_sync(&device);
		loop_sleep(options.page_seconds);
	}
	reader_close(&page.flow.reader);
	device_close(&device);
	return EXIT_SUCCESS;
}

const struct command print_command = {
	.name = "print",
	.usage = "[--row N] [--center | --right] [--wrap] [--page SECONDS]\n"
		 "        [--encoding NAME] [--file FILE | TEXT...]",
	.summary = "show text, from standard input if none is given",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
