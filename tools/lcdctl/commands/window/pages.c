// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl pages shows the files of a folder in turn, in a backdrop. The driver hides that while the
 * base screen has text, so pages never overwrite anything. A page stays in view until the next one
 * is ready, and the keys are read meanwhile.
 */

#include "cli/groups.h"
#include "display/nesting.h"
#include "display/page.h"
#include "display/stack.h"
#include "keys/keys.h"
#include "pages/folder.h"
#include "pages/loader.h"

/* A program may take as long as a page is shown, but within these limits. */
#define LEAST_PATIENCE_S	2.0
#define MOST_PATIENCE_S		10.0

/* The backdrop of lcdctl status has priority 0, and shows only if there are no pages. */
#define PRIORITY		1

struct pages {
	struct device device;
	struct keys keys;
	struct loader loader;
	struct page page;
	const char *folder;
	/* The file that is shown or being loaded. */
	struct string name;
	/* Its text has another screenful, and the page's reader is open. */
	bool has_more;
	bool backwards;
	/* The files that have given nothing since a page was last shown. */
	int skipped;
	/* The turns that keys have asked for during a load; below 0 for backwards. */
	int owed;
	struct watch timer;
};

static struct {
	const char *device, *keys;
	double every;
	bool until_enter;
} options = { .every = 5 };

static const struct option_spec own_options[] = {
	{ "every", "SECONDS", "show each page for this long; by default 5",
	  .seconds = &options.every },
	{ "until-enter", NULL, "exit when Enter is pressed", .flag = &options.until_enter },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_options(list, own_options);
	add_keys_option(list, &options.keys);
}

static void close_text(struct pages *pages)
{
	if (pages->has_more)
		reader_close(&pages->page.flow.reader);
	pages->has_more = false;
}

static void show_screenful(struct pages *pages)
{
	if (!page_fill(&pages->page))
		close_text(pages);
	loop_watch_time(&pages->timer, seconds_now() + options.every);
}

/* With no page to show, the window closes, and the folder is tried again later. */
static void give_up(struct pages *pages)
{
	pages->skipped = 0;
	pages->owed = 0;
	pages->page.touched = 0;
	device_drop_window(&pages->device);
	device_flush(&pages->device);
	loop_watch_time(&pages->timer, seconds_now() + options.every);
}

static void load_next(struct pages *pages)
{
	loop_cancel(&pages->timer);
	if (folder_step(pages->folder, &pages->name, pages->backwards) <= pages->skipped)
		give_up(pages);
	else
		loader_start(&pages->loader, format("%s/%s", pages->folder, pages->name.text).text);
}

static void turn(struct pages *pages, bool backwards)
{
	if (pages->has_more && !backwards) {
		show_screenful(pages);
		return;
	}
	close_text(pages);
	pages->backwards = backwards;
	load_next(pages);
}

static void make_owed_turns(struct pages *pages)
{
	while (pages->owed && !pages->loader.busy) {
		bool backwards = pages->owed < 0;

		pages->owed += backwards ? 1 : -1;
		turn(pages, backwards);
	}
	if (pages->owed)
		loader_hurry(&pages->loader);
}

static struct flow flow_of(struct pages *pages)
{
	struct loader *loader = &pages->loader;

	return (struct flow) {
		reader_of_saved(loader->bytes, loader->len, loader->path.text), pages->device.cols,
		FIT_WORDS
	};
}

static void handle_load(void *context)
{
	struct pages *pages = context;

	if (!pages->loader.len || !flow_count_rows(flow_of(pages))) {
		pages->skipped++;
		load_next(pages);
	} else {
		pages->skipped = 0;
		pages->page.flow = flow_of(pages);
		pages->page.waiting.len = 0;
		pages->has_more = true;
		if (!pages->device.has_window)
			device_seek_window(&pages->device, &(struct lcdterm_rectangle) { });
		show_screenful(pages);
	}
	make_owed_turns(pages);
}

static void handle_timer(void *pages)
{
	turn(pages, false);
}

static void handle_key(void *context, enum key key)
{
	struct pages *pages = context;

	if (key == ENTER && options.until_enter) {
		loop_quit();
	} else if (key != ENTER && key != BACK) {
		pages->owed += key == NEXT || key == DOWN || key == RIGHT ? 1 : -1;
		make_owed_turns(pages);
	}
}

/* A signal must not leave a page's program behind, which has a process group of its own. */
static void handle_signal(void *context, int number)
{
	struct pages *pages = context;

	if (number == SIGCHLD) {
		loader_reap(&pages->loader);
		return;
	}
	loader_kill(&pages->loader);
	sigprocmask(SIG_SETMASK, &pages->loader.mask, NULL);
	raise(number);
}

static void check_folder(const char *folder)
{
	int count = folder_step(folder, &(struct string) { }, false);

	if (count < 0)
		err(EXIT_FAILURE, "%s", folder);
	if (!count)
		errx(EXIT_FAILURE, "%s has no pages; put a text or a script there", folder);
}

static int run(const struct operands *operands)
{
	static const int caught[] = { SIGCHLD, SIGHUP, SIGINT, SIGTERM, 0 };
	static struct pages pages = {
		.keys = { handle_key, &pages, .long_enter = true },
		.loader = { handle_load, &pages },
		.page = { .first_row = 1, .turns = true, .once = true, .whole = true },
		.timer = { handle_timer, &pages },
	};
	struct device *device = &pages.device;

	pages.folder = operands->word[0];
	check_folder(pages.folder);
	device_open(device, options.device);
	stack_need(device);
	device->traits.flags = LCDTERM_WINDOW_BACKDROP;
	device->traits.priority = PRIORITY;
	page_attach(&pages.page, device);
	check_extra_keys(options.keys);
	keys_open(&pages.keys, device, options.keys);
	if (options.until_enter)
		keys_need(&pages.keys);

	nesting_offer_page(device);
	setenv("COLUMNS", format("%u", device->cols).text, 1);
	setenv("LINES", format("%u", device->rows).text, 1);
	signal(SIGCHLD, SIG_DFL);
	pages.loader.mask = loop_catch_signals(caught, handle_signal, &pages);
	pages.loader.patience = clamp(options.every, LEAST_PATIENCE_S, MOST_PATIENCE_S);
	load_next(&pages);
	loop_run();

	loader_kill(&pages.loader);
	device_abandon(device);
	input_leave(&pages.keys.input);
	return EXIT_SUCCESS;
}

const struct command pages_command = {
	.name = "pages",
	.usage = "[--every SECONDS] [--until-enter] [--keys DEVICE] FOLDER",
	.summary = "show the folder's texts and the output of its programs in turn",
	.min_operands = 1,
	.max_operands = 1,
	.declare_options = declare_options,
	.run = run,
};
