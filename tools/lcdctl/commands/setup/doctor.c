// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl doctor says why there is no display, or nothing on it. It checks each step from the module
 * and config.txt to the glass, and prints a remedy for each problem. It changes nothing, and exits
 * with a failure if it has found a problem.
 */

#include "chip/panels.h"
#include "cli/command.h"
#include "common/files.h"
#include "doctor/bus.h"
#include "doctor/config.h"
#include "doctor/display.h"
#include "doctor/install.h"
#include "doctor/probe.h"
#include "doctor/report.h"

/* Whether the device at this path in sysfs is one that lcdterm should drive. */
static bool is_ours(const char *device)
{
	char list[256] = "", *compatible;

	read_bytes(device, "of_node/compatible", list, sizeof(list) - 2);
	for (compatible = list; *compatible; compatible += strlen(compatible) + 1)
		if (lcdterm_panel_find(compatible))
			return true;
	return !strcmp(link_name(device, "driver").text, "lcdterm") || board_of(device);
}

static void check_device(const char *device, bool loaded)
{
	glob_t displays = find_paths(format("%s/misc/lcd[0-9]*", device).text);
	struct string driver = link_name(device, "driver");

	if (displays.gl_pathc) {
		check_display(displays.gl_pathv[0]);
		check_light(displays.gl_pathv[0]);
		explain_missing_outputs(device, displays.gl_pathv[0]);
	} else if (*driver.text) {
		problem("%s is bound to the %s driver", basename(device), driver.text);
		remedy("Hand it over: sudo rmmod %s; sudo modprobe -r lcdterm; %s", driver.text,
		       "sudo modprobe lcdterm");
		remedy("Installing lcdterm blacklists hd44780. Take it out of /etc/modules too.");
	} else if (loaded) {
		explain_unbound(device);
	}
	globfree(&displays);
}

static int run(const struct operands *operands)
{
	glob_t devices = find_paths("/sys/bus/{platform,i2c}/devices/*");
	bool described = false, loaded;
	size_t i;

	for (i = 0; i < devices.gl_pathc; i++)
		described |= is_ours(devices.gl_pathv[i]);
	loaded = check_module(described);
	check_config(described);

	for (i = 0; i < devices.gl_pathc; i++)
		if (is_ours(devices.gl_pathv[i]))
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
