// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl status shows the host's name, and then its address, temperature and load as far as they
 * fit. With --watch it keeps them up to date, and writes to the display only when one has changed.
 * It then draws in a backdrop, so that it never wipes what other programs write.
 */

#include "cli/groups.h"
#include "common/host.h"
#include "display/field.h"
#include "display/stack.h"

#define WATCH_S	1

struct status {
	struct device device;
	struct line shown[LCDTERM_MAX_ROWS];
	struct watch timer;
};

static struct {
	const char *device;
	bool watch, keep;
} options;

static const struct option_spec own_options[] = {
	{ "watch", NULL, "keep running, and look again every second", .shortest = "w",
	  .flag = &options.watch },
	{ "keep", NULL, "with --watch: do not blank the screen first", .flag = &options.keep },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_options(list, own_options);
}

/* A long address keeps its end, because that is where it differs from its neighbours'. */
static struct string fitted_address(unsigned int cols)
{
	struct string address = host_address();
	size_t len = strlen(address.text);

	if (!len)
		return format(cols < strlen("no network") ? "offline" : "no network");
	return len > cols ? format("…%s", address.text + len - (cols - 1)) : address;
}

/*
 * A fact starts a new row if it would otherwise follow the host's name, if it does not fit in the
 * current row, or if there are enough rows for all the remaining facts. Otherwise it is appended to
 * the current row, or left out if it does not fit there.
 */
static void lay_out(const struct device *device, struct line *row)
{
	struct string facts[] = { fitted_address(device->cols), host_temperature(), host_load() };
	unsigned int i, at = 0, left = 0;
	bool fits_beside;
	struct line fact;

	for (i = 0; i < ARRAY_SIZE(facts); i++)
		left += !!*facts[i].text;
	row[0] = line_of_text(host_name().text);
	row[0].len = min(row[0].len, device->cols);

	for (i = 0; i < ARRAY_SIZE(facts); i++) {
		fact = line_of_text(facts[i].text);
		if (!fact.len)
			continue;
		fits_beside = row[at].len + 1 + fact.len <= device->cols;
		if (at + 1 < device->rows && fact.len <= device->cols &&
		    (!at || !fits_beside || at + left < device->rows)) {
			row[++at] = fact;
		} else if (fits_beside) {
			line_put(&row[at], ' ');
			line_append(&row[at], &fact);
		}
		left--;
	}
}

static void update(struct status *status)
{
	struct line now[LCDTERM_MAX_ROWS] = { };
	struct device *device = &status->device;
	unsigned int i;

	lay_out(device, now);
	if (!memcmp(now, status->shown, sizeof(now)))
		return;
	device_clear(device);
	for (i = 0; i < device->rows; i++)
		device_put_row(device, 1 + i, &now[i], ALIGN_LEFT);
	device_flush(device);
	memcpy(status->shown, now, sizeof(now));
}

/* The display may have come back in another size. */
static void redraw(void *context)
{
	struct status *status = context;

	if (!status->device.nest.kind)
		device_measure(&status->device);
	memset(status->shown, 0, sizeof(status->shown));
	update(status);
}

static void look_again(void *context)
{
	struct status *status = context;

	update(status);
	loop_watch_time(&status->timer, seconds_now() + WATCH_S);
}

static void enter_backdrop(struct device *device)
{
	if (!options.keep) {
		device_clear(device);
		field_sync(device);
	}
	device->traits.flags = LCDTERM_WINDOW_BACKDROP | LCDTERM_WINDOW_NO_KEYS;
	device_seek_window(device, &(struct lcdterm_rectangle) { });
}

static int run(const struct operands *operands)
{
	struct status status = { .timer = { look_again, &status } };

	field_open(&status.device, options.device, NULL);
	device_on_return(&status.device, redraw, &status);
	if (options.watch) {
		if (!status.device.nest.kind && stack_is_known(&status.device))
			enter_backdrop(&status.device);
		look_again(&status);
		loop_run();
	} else {
		update(&status);
	}
	field_close(&status.device);
	return EXIT_SUCCESS;
}

const struct command status_command = {
	.name = "status",
	.usage = "[--watch [--keep]]",
	.summary = "show the host's name, address, temperature and load",
	.declare_options = declare_options,
	.run = run,
};
