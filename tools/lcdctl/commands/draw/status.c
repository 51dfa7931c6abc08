// SPDX-License-Identifier: GPL-2.0
/* lcdctl status: the host's name, and then what else fits. */

#include "commands/commands.h"
#include "common/host.h"
#include "display/output.h"
#include "display/wait.h"

struct status {
	struct device device;
	struct line shown[LCDTERM_MAX_ROWS];
};

/* The end of an address is what tells it from its neighbours'. */
static struct string fitted_address(unsigned int cols)
{
	struct string address = host_address();
	size_t len = strlen(address.text);

	if (!len)
		return format(cols < strlen("no network") ? "offline" : "no network");
	return len > cols ? format("…%s", address.text + len - (cols - 1)) : address;
}

/* A fact gets a row to itself if that leaves one for each of the rest, or if it must. */
static void lay_out(const struct device *device, struct line *row)
{
	struct string facts[] = { fitted_address(device->cols), host_temperature(), host_load() };
	unsigned int i, k, at = 0, left = 0;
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
			for (k = 0; k < fact.len; k++)
				line_put(&row[at], fact.cell[k]);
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
	fputc('\f', device->out);
	for (i = 0; i < device->rows; i++)
		device_put_row(device, 1 + i, &now[i], ALIGN_LEFT);
	device_flush(device);
	memcpy(status->shown, now, sizeof(now));
}

/* The display may have come back in another size. */
static void redraw(void *context)
{
	struct status *status = context;

	device_measure(&status->device);
	memset(status->shown, 0, sizeof(status->shown));
	update(status);
}

int run_status(const struct request *request)
{
	struct status status = { .device = device_open(request, 1) };

	status.device.redraw = redraw;
	status.device.context = &status;
	update(&status);
	while (request->watch) {
		device_sleep(&status.device, 1);
		update(&status);
	}
	return device_close(&status.device);
}
