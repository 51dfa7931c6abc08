// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl reclaim binds the driver to each display that has none, which undoes lcdctl release. It
 * offers the driver only devices that are described as displays, and the kernel checks the match
 * again before any probe. It never takes a device from another driver.
 */

#include <errno.h>

#include "cli/command.h"
#include "display/device.h"
#include "doctor/devices.h"
#include "doctor/probe.h"

/* How many displays the driver had already, has now taken, and could not take. */
struct tally {
	unsigned int held, taken, failed;
};

/* Returns 0 or an errno, which is the probe's if that has failed. */
static int bind_driver(const char *device)
{
	return write_text(device, "subsystem/drivers/lcdterm/bind", basename(device));
}

static void explain_failure(const char *device, int error)
{
	const char *name = basename(device);

	if (error == EACCES)
		errx(EXIT_FAILURE, "cannot take %s: %s; use sudo", name, strerror(error));
	if (error == EBUSY && !strcmp(link_name(device, "subsystem").text, "platform"))
		warnx("cannot take %s: its GPIO lines are in use; stop the program that %s", name,
		      "holds them, which lcdctl doctor names");
	else
		warnx("cannot take %s: %s; sudo lcdctl doctor says why", name, strerror(error));
}

static bool reclaim(const char *device)
{
	struct string driver = link_name(device, "driver"), display;
	int error;

	if (*driver.text) {
		warnx("cannot take %s: the %s driver has it; see lcdctl doctor", basename(device),
		      driver.text);
		return false;
	}
	error = bind_driver(device);
	if (error) {
		explain_failure(device, error);
		return false;
	}

	display = display_of(device);
	printf("/dev/%s (%s) is back\n", basename(display.text), basename(device));
	/* The probe succeeds even if the other program still holds the light or the contrast. */
	explain_missing_outputs(device, display.text);
	return true;
}

static void reclaim_on(const char *bus, struct tally *tally)
{
	glob_t devices = find_paths(format("/sys/bus/%s/devices/*", bus).text);
	size_t i;

	for (i = 0; i < devices.gl_pathc; i++) {
		const char *device = devices.gl_pathv[i];

		if (!is_described_as_display(device))
			continue;
		if (*display_of(device).text)
			tally->held++;
		else if (reclaim(device))
			tally->taken++;
		else
			tally->failed++;
	}
	globfree(&devices);
}

static int run(const struct operands *operands)
{
	struct tally tally = { };

	if (!exists("/sys", "module"))
		errx(EXIT_FAILURE, "reclaim needs /sys, which is not mounted");
	if (!exists("/sys/module", "lcdterm"))
		errx(EXIT_FAILURE, "the module is not loaded; sudo modprobe lcdterm %s",
		     "loads it, and takes every display");

	/* The module binds in this order too, which decides the numbers that no alias fixes. */
	reclaim_on("platform", &tally);
	reclaim_on("i2c", &tally);

	if (tally.failed)
		return EXIT_FAILURE;
	if (!tally.taken && !tally.held)
		errx(EXIT_FAILURE, "there is no display to take back; lcdctl doctor says why");
	if (!tally.taken)
		puts("nothing to take back: the driver has every display");
	return EXIT_SUCCESS;
}

const struct command reclaim_command = {
	.name = "reclaim",
	.usage = "",
	.summary = "take back every panel that was released",
	.run = run,
};
