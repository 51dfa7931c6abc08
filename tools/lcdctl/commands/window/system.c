// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl system says that the system is starting, or that a unit has failed, in a backdrop above
 * those of lcdctl status and lcdctl pages. The first notice takes one row, and the second comes and
 * goes, because the user needs to see the address in order to log in and put things right.
 *
 * When systemd stops the command for a shutdown, it says so on the base screen, because a window
 * would close with the process.
 */

#include <unistd.h>

#include "cli/groups.h"
#include "common/systemd.h"
#include "display/page.h"
#include "display/stack.h"

#define PRIORITY	2

/* How long a screenful of a notice stays, and how long the pause between two failures is. */
#define NOTICE_S	3
#define PAUSE_S		6

struct notices {
	struct device device;
	struct page page;
	struct string text;
	/* The text has another screenful, and the page's reader is open. */
	bool has_more;
	/* How many failures have been shown, and when the next may be. */
	unsigned int failures;
	double failure_at;
	struct watch timer;
};

static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

static void show_screenful(struct notices *notices)
{
	notices->has_more = page_fill(&notices->page);
	if (!notices->has_more)
		reader_close(&notices->page.flow.reader);
}

static void show_text(struct notices *notices, struct string text)
{
	if (notices->has_more)
		reader_close(&notices->page.flow.reader);
	notices->text = text;
	notices->page.flow = (struct flow) {
		reader_of_bytes(notices->text.text, strlen(text.text), "the notice"),
		notices->device.cols, FIT_WORDS
	};
	notices->page.waiting.len = 0;
	show_screenful(notices);
}

/* Show @text in the first @rows rows, or with 0 in all of them. */
static void show_notice(struct notices *notices, unsigned int rows, struct string text)
{
	struct device *device = &notices->device;

	if (!device->has_window || notices->page.rows != rows) {
		notices->page.rows = rows;
		notices->page.touched = 0;
		device_seek_window(device, &(struct lcdterm_rectangle) { .rows = rows });
	}
	show_text(notices, text);
}

static void hide_notice(struct notices *notices)
{
	notices->page.touched = 0;
	device_drop_window(&notices->device);
	device_flush(&notices->device);
}

/* Returns whether there is anything to say now. */
static bool show_news(struct notices *notices)
{
	struct string state = systemd_state(), unit = { };
	bool starting = !strcmp(state.text, "initializing") || !strcmp(state.text, "starting");

	if (strcmp(state.text, "running") && seconds_now() >= notices->failure_at)
		unit = systemd_failed_unit(notices->failures);
	if (*unit.text) {
		notices->failures++;
		show_notice(notices, 0, format("Failed: %s", unit.text));
	} else if (starting) {
		show_notice(notices, 1, format("Starting"));
	}
	return *unit.text || starting;
}

static void handle_timer(void *context)
{
	struct notices *notices = context;
	double seconds = NOTICE_S;

	if (notices->device.has_window && !notices->page.rows)
		notices->failure_at = seconds_now() + PAUSE_S;
	if (notices->has_more) {
		show_screenful(notices);
	} else if (!show_news(notices)) {
		hide_notice(notices);
		seconds = PAUSE_S;
	}
	loop_watch_time(&notices->timer, seconds_now() + seconds);
}

/* Whether the first row of the notice can be seen, which it cannot if a program has text there. */
static bool is_in_view(struct notices *notices)
{
	struct string seen = { }, row = line_text(&notices->page.row[0]);

	device_sync(&notices->device);
	return pread(notices->device.fd, seen.text, strlen(row.text), 0) > 0 &&
	       !strcmp(seen.text, row.text);
}

/* The halt would erase the screen anyway, unless the display is to retain its text. */
static void say_goodbye(struct notices *notices, const char *words)
{
	struct device *device = &notices->device;

	show_notice(notices, 0, format("%s", words));
	if (exists(device->sysfs.text, "device/of_node/retain-state-shutdown") &&
	    !is_in_view(notices))
		return;
	device_drop_window(device);
	notices->page.owns_screen = true;
	show_text(notices, format("%s", words));
	stack_wake(device);
	device_try_sync(device);
}

static void handle_signal(void *context, int number)
{
	loop_quit();
}

static int run(const struct operands *operands)
{
	static const int stops[] = { SIGHUP, SIGINT, SIGTERM, 0 };
	static struct notices notices = {
		.page = { .first_row = 1, .turns = true, .once = true, .whole = true },
		.timer = { handle_timer, &notices },
	};
	struct device *device = &notices.device;
	struct string state;

	loop_catch_signals(stops, handle_signal, NULL);
	device_open(device, options.device);
	stack_need(device);
	state = systemd_state();
	if (!*state.text || !strcmp(state.text, "offline"))
		errx(EXIT_FAILURE, "systemd does not answer");
	device->traits.flags = LCDTERM_WINDOW_BACKDROP | LCDTERM_WINDOW_NO_KEYS;
	device->traits.priority = PRIORITY;
	page_attach(&notices.page, device);
	handle_timer(&notices);
	loop_run();

	loop_cancel(&notices.timer);
	if (systemd_is_restarting())
		say_goodbye(&notices, "Restarting");
	else if (systemd_is_halting())
		say_goodbye(&notices, "Shutting down");
	device_abandon(device);
	return EXIT_SUCCESS;
}

const struct command system_command = {
	.name = "system",
	.usage = "",
	.summary = "say when the system starts or shuts down, and which units have failed",
	.declare_options = declare_options,
	.run = run,
};
