// SPDX-License-Identifier: GPL-2.0
/*
 * Tells which platform and I2C devices are displays, from their descriptions in sysfs alone. It
 * never touches a bus.
 */

#include "display/device.h"
#include "display/parent.h"
#include "doctor/devices.h"

bool is_described_as_display(const char *device)
{
	return panel_of(device) || board_of(device) ||
	       !strcmp(link_name(device, "driver").text, "lcdterm");
}

/* Returns the folder of the display that the driver has made of @device, or "". */
struct string display_of(const char *device)
{
	glob_t paths = find_paths(format("%s/misc/" DISPLAY_NAMES, device).text);
	struct string display = format("%s", paths.gl_pathc ? paths.gl_pathv[0] : "");

	globfree(&paths);
	return display;
}
