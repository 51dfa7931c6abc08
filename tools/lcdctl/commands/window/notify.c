// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl notify shows a pop-up for some seconds, or until a key. The text is in a window, which the
 * driver removes when this process ends, so even a killed process leaves the screen as it was.
 *
 * A pop-up that replaces another opens with its text in one write, and only then is the other
 * dismissed. The glass therefore goes straight from one to the next.
 */

#include "cli/groups.h"
#include "common/numbers.h"
#include "display/page.h"
#include "display/popups.h"
#include "display/stack.h"
#include "keys/keys.h"
#include "text/effects.h"

#define DEFAULT_S	3

struct popup {
	struct device device;
	struct page page;
	struct keys keys;
	double percent;
};

static struct {
	const char *device, *id, *bar, *keys;
	unsigned int row, priority;
	struct align_options align;
	double seconds;
	bool until_key, wait;
} options;

static const struct option_spec own_options[] = {
	{ "for", "SECONDS", "show each screenful for this long; by default 3", .shortest = "fo",
	  .seconds = &options.seconds },
	{ "until-key", NULL, "stay until a key is pressed, or the time of --for is up",
	  .flag = &options.until_key },
	{ "id", "NAME", "replace the pop-up of this name; dismiss ends it", .text = &options.id },
	{ "bar", "PERCENT", "show a bar after the text", .text = &options.bar },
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
	add_priority_option(list, &options.priority);
	add_keys_option(list, &options.keys);
}

static void check_options(struct popup *popup, const struct operands *operands)
{
	if (!operands->count && !options.bar)
		errx(EXIT_USAGE, "usage: lcdctl notify [OPTION]... TEXT...");
	if (options.bar && !parse_percent(options.bar, &popup->percent))
		errx(EXIT_USAGE, "--bar takes 0 to 100, not '%s'", options.bar);
	if (options.id && (!*options.id || strlen(options.id) >= LCDTERM_NAME_SIZE))
		errx(EXIT_USAGE, "--id takes a name of 1 to %u bytes", LCDTERM_NAME_SIZE - 1);
	if (options.keys && !options.until_key)
		errx(EXIT_USAGE, "--keys is for --until-key");
}

/* In a window of one row, the bar follows the text and gets at least a third of the row. */
static struct flow flow_of(const struct operands *operands, const struct device *device)
{
	unsigned int width = device->cols;

	if (options.bar && device->rows == 1)
		width = max(width * 2 / 3, 2) - 1;
	return (struct flow) {
		reader_of_words(operands->word, operands->count, NULL), width, FIT_WORDS
	};
}

static void draw_bar(struct popup *popup)
{
	struct device *device = &popup->device;
	struct line line = { };

	if (device->rows == 1 && popup->page.used) {
		line = popup->page.row[0];
		line_put(&line, ' ');
	}
	line_add_bar(&line, device->cols, popup->percent);
	device_put_row(device, device->rows, &line, ALIGN_LEFT);
}

static void plan_window(struct popup *popup, const struct operands *operands)
{
	struct device *device = &popup->device;
	struct lcdterm_rectangle place = { };

	if (options.row) {
		device_need_row(device, options.row);
		place.row = options.row - 1;
		place.rows = flow_count_rows(flow_of(operands, device)) + !!options.bar;
		place.rows = clamp(place.rows, 1, LCDTERM_MAX_ROWS);
	}
	device_plan_window(device, &place);
	popup->page.rows = max(device->rows - !!options.bar, 1);
}

static void set_traits(struct popup *popup, const struct operands *operands)
{
	unsigned int rows = max(flow_count_rows(flow_of(operands, &popup->device)), 1);
	struct lcdterm_traits *traits = &popup->device.traits;
	double seconds = DIV_ROUND_UP(rows, popup->page.rows) * options.seconds;

	traits->flags = POP_UP_FLAGS;
	traits->priority = options.priority;
	traits->ends_ns = seconds ? traits->began_ns + min(seconds * 1e9, 1e18) : 0;
	snprintf(traits->name, sizeof(traits->name), "%s", options.id ?: "");
}

static void handle_dismissal(void *unused)
{
	exit(EXIT_SUCCESS);
}

static void handle_key(void *context, enum key key)
{
	struct popup *popup = context;

	device_drop_window(&popup->device);
	device_try_sync(&popup->device);
	exit(EXIT_SUCCESS);
}

/* Tidy at each drawing, since after a rebind a newer pop-up may have taken this one's name. */
static void finish_drawing(void *context)
{
	struct popup *popup = context;

	if (options.bar)
		draw_bar(popup);
	device_flush(&popup->device);
	popups_tidy(&popup->device);
}

static void open_popup(struct popup *popup, const struct operands *operands)
{
	struct device *device = &popup->device;

	device_open(device, options.device);
	if (options.id || options.priority)
		stack_need(device);
	if (options.until_key) {
		check_extra_keys(options.keys);
		keys_open(&popup->keys, device, options.keys);
		keys_need(&popup->keys);
	}
	plan_window(popup, operands);
	set_traits(popup, operands);
	page_attach(&popup->page, device);
	device_on_end(device, handle_dismissal, NULL);
	device->make_room = popups_make_room;
}

/* Show the remaining screenfuls. A pop-up with no time limit repeats them until it is ended. */
static void stay(struct popup *popup, const struct operands *operands, bool more)
{
	struct page *page = &popup->page;

	if (!more && !options.seconds)
		loop_run();
	for (;;) {
		loop_sleep(options.seconds ?: DEFAULT_S);
		if (!more) {
			reader_close(&page->flow.reader);
			if (options.seconds)
				return;
			page->flow = flow_of(operands, &popup->device);
			page->waiting.len = 0;
		}
		more = page_fill(page);
	}
}

static int run(const struct operands *operands)
{
	struct popup popup = {
		.page = {
			.first_row = 1, .align = chosen_align(&options.align), .turns = true,
			.once = true, .whole = true, .finish = finish_drawing, .context = &popup,
		},
		.keys = { handle_key, &popup },
	};
	bool more;

	check_options(&popup, operands);
	if (!options.until_key && !options.seconds)
		options.seconds = DEFAULT_S;
	open_popup(&popup, operands);

	/* The first page goes out before the fork, so that the caller learns of a failure. */
	popup.page.flow = flow_of(operands, &popup.device);
	more = page_fill(&popup.page);
	stack_wake(&popup.device);
	device_sync(&popup.device);
	if (!options.wait)
		device_detach(&popup.device);
	stay(&popup, operands, more);
	device_leave_window(&popup.device);
	return EXIT_SUCCESS;
}

const struct command notify_command = {
	.name = "notify",
	.usage = "[--for SECONDS] [--until-key] [--keys DEVICE] [--id NAME] [--priority N]\n"
		 "        [--bar PERCENT] [--row N] [--center | --right] [--wait] TEXT...",
	.summary = "show text for 3 seconds, and then what was beneath",
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
