// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl doctor says why there is no display, or nothing on it. It checks each step from the module
 * and config.txt to the glass, and prints a remedy for each problem. It changes nothing, and exits
 * with a failure if it has found a problem.
 */

#include "cli/command.h"
#include "common/files.h"
#include "doctor/bus.h"
#include "doctor/config.h"
#include "doctor/controls.h"
#include "doctor/devices.h"
#include "doctor/display.h"
#include "doctor/install.h"
#include "doctor/probe.h"
#include "doctor/report.h"

static void check_device(const char *device, bool loaded)
{
	struct string display = display_of(device), driver = link_name(device, "driver");

	if (*display.text) {
		check_display(display.text);
		check_light(display.text);
		explain_missing_outputs(device, display.text);
		check_controls(device, display.text);
	} else if (*driver.text) {
		problem("%s is bound to the %s driver", basename(device), driver.text);
		remedy("Hand it over: sudo rmmod %s; sudo modprobe -r lcdterm; %s", driver.text,
		       "sudo modprobe lcdterm");
		remedy("Installing lcdterm blacklists hd44780. Take it out of /etc/modules too.");
	} else if (loaded) {
		explain_unbound(device);
	}
}

static int run(const struct operands *operands)
{
	glob_t devices = find_paths(PARENT_PATHS);
	bool described = false, loaded;
	size_t i;

	for (i = 0; i < devices.gl_pathc; i++)
		described |= is_described_as_display(devices.gl_pathv[i]);
	loaded = check_module(described);
	check_config(described);

	for (i = 0; i < devices.gl_pathc; i++)
		if (is_described_as_display(devices.gl_pathv[i]))
			check_device(devices.gl_pathv[i], loaded);
	globfree(&devices);
	return any_problem() ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.usage = "",
	.summary = "say why there is no display, or nothing on it",
	.run = run,
};
