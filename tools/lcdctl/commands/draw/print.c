// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl print shows text on the screen or in a field, each line as soon as it arrives. Nothing in
 * the text acts as an escape sequence or a control, so it is safe for text from any source.
 */

#include "cli/groups.h"
#include "common/loop.h"
#include "common/numbers.h"
#include "display/scroller.h"
#include "display/stack.h"

/* The default and the range of the driver's marquee. */
#define STEP_MS		"400"
#define LEAST_STEP_MS	10
#define MOST_STEP_MS	60000

static struct {
	const char *device;
	unsigned int row, rows;
	struct field field;
	struct align_options align;
	struct input_options input;
	bool wrap, wait;
	const char *scroll;
	double page_seconds;
} options;

static const struct option_spec own_options[] = {
	{ "rows", "N", "keep to this many rows", .number = &options.rows, .low = 1,
	  .high = LCDTERM_MAX_ROWS },
	{ "wrap", NULL, "break long lines between words", .shortest = "wr", .excludes = "scroll",
	  .flag = &options.wrap },
	{ "page", "SECONDS", "do not scroll, but show each screenful for this long",
	  .shortest = "pa", .excludes = "scroll", .seconds = &options.page_seconds },
	{ "scroll", "MS", "let a long line go round, by a column in this time", .optional = true,
	  .text = &options.scroll },
	{ "wait", NULL, "stay in the foreground until the text stops going round",
	  .flag = &options.wait },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
	add_field_options(list, &options.field);
	add_align_options(list, &options.align);
	add_options(list, own_options);
	add_input_options(list, &options.input);
}

/* Without --wrap, a long line is treated as the display's "overflow" attribute says. */
static void choose_fit(struct page *page)
{
	struct string overflow = read_text(page->device->sysfs.text, "overflow");
	/* Unless the options claim it, the next row may belong to another program. */
	bool may_take_next_row = page->owns_screen || page->turns || options.rows > 1;
	struct flow *flow = &page->flow;

	/* A container may have no sysfs, and a window has its own mode, so assume the default. */
	if (!*overflow.text || page->device->nest.kind)
		overflow = format("wrap");
	flow->width = page->device->cols;
	flow->fit = FIT_CUT;
	if (options.wrap)
		flow->fit = FIT_WORDS;
	else if (options.scroll || (!strcmp(overflow.text, "marquee") && !page->device->in_field))
		flow->width = LCDTERM_ROW_MAX;
	else if (!strcmp(overflow.text, "wrap") && may_take_next_row)
		flow->fit = FIT_CELLS;
}

static double step_seconds(const struct device *device)
{
	struct string ms = *options.scroll ? format("%s", options.scroll) :
					     read_text(device->sysfs.text, "scroll_step_ms");

	return parse_number("--scroll", *ms.text ? ms.text : STEP_MS, LEAST_STEP_MS,
			    MOST_STEP_MS) / 1000.0;
}

static void start_scrolling(void *scroller)
{
	scroller_start(scroller);
}

/* The text goes round until it is replaced, or its display goes away. */
static void keep_scrolling(struct scroller *scroller)
{
	if (!scroller->running)
		return;
	if (!options.wait)
		device_detach(&scroller->window);
	scroller->quits = true;
	loop_run();
}

static int run(const struct operands *operands)
{
	struct page page = {
		.first_row = options.row ?: 1,
		.rows = options.rows,
		.align = chosen_align(&options.align),
		.turns = options.page_seconds > 0,
		.cuts = options.scroll,
	};
	struct scroller scroller = { &page };
	struct device device;

	if (options.input.file && operands->count)
		errx(EXIT_USAGE, "print takes --file or TEXT, not both");
	field_open(&device, options.device, &options.field);
	device_need_row(&device, page.first_row);
	page.owns_screen = !options.row && !options.rows && !device.in_field;
	/* A page gets rows as lines of text, so each must be put only once. */
	page.once = device.nest.kind == NEST_PAGE;
	page_attach(&page, &device);
	choose_fit(&page);
	if (options.scroll) {
		stack_need(&device);
		scroller.step_seconds = step_seconds(&device);
		page.finish = start_scrolling;
		page.context = &scroller;
	}
	page.flow.reader = open_chosen_input(&options.input, operands);

	while (page_fill(&page)) {
		field_sync(&device);
		device_sync(&device);
		loop_sleep(options.page_seconds);
	}
	reader_close(&page.flow.reader);
	field_close(&device);
	keep_scrolling(&scroller);
	return EXIT_SUCCESS;
}

const struct command print_command = {
	.name = "print",
	.usage = "[--row N] [--rows N] [--col N] [--cols N] [--center | --right]\n"
		 "        [--wrap] [--page SECONDS] [--scroll[=MS]] [--wait]\n"
		 "        [--encoding NAME] [--file FILE | TEXT...]",
	.summary = "show text, from standard input if none is given",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
