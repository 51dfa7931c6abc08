// SPDX-License-Identifier: GPL-2.0
/*
 * Checks a bound display for lcdctl doctor: whether the user may write to it, and whether a setting
 * would make it look blank. It suggests new settings, and changes none.
 */

#include <sys/stat.h>
#include <unistd.h>

#include "display/device.h"
#include "display/parent.h"
#include "doctor/bus.h"
#include "doctor/display.h"
#include "doctor/group.h"
#include "doctor/report.h"

/* Below this contrast, V0 is above 1.3 V, and a 5 V panel shows nothing. */
#define FAINT_CONTRAST	60
/* This is the limit for a controller that makes its own contrast voltage. */
#define FAINT_OWN_CONTRAST	10

static void check_permissions(const struct device *device)
{
	struct string attribute = format("%s/cursor", device->sysfs.text);
	const char *node = device->node.text;

	if (!access(node, W_OK) && !access(attribute.text, W_OK))
		return;
	problem("you may not write to %s", access(node, W_OK) ? node : "its attributes");
	explain_group(group_may(node, GROUP_WRITE) && group_may(attribute.text, GROUP_WRITE));
}

/* If root writes to /dev/lcd0 before the display exists, a plain file takes the node's place. */
static void check_node(const struct device *device)
{
	struct stat status;

	if (!stat(device->node.text, &status) && S_ISCHR(status.st_mode)) {
		check_permissions(device);
		return;
	}
	problem("%s is not the display's device node", device->node.text);
	remedy("Something wrote to it too early, or removed it. Reboot.");
}

static bool has_value(const struct device *device, const char *attribute, const char *value)
{
	return !strcmp(read_text(device->sysfs.text, attribute).text, value);
}

static void suggest(const struct device *device, const char *setting)
{
	remedy("lcdctl -d %s set %s", basename(device->node.text), setting);
}

static void check_contrast(const struct device *device)
{
	struct string contrast = read_text(device->sysfs.text, "contrast");
	const struct lcdterm_board *board = board_of(format("%s/device", device->sysfs.text).text);
	const struct lcdterm_model *own = board ? board->model : NULL;
	unsigned int usual = own ? own->contrast : 0;

	if (!*contrast.text) {
		if (own)
			return;
		printf("note:    if %s is blank or all boxes, turn its contrast potentiometer\n",
		       device->node.text);
	} else if (atoi(contrast.text) < (usual ? FAINT_OWN_CONTRAST : FAINT_CONTRAST)) {
		problem("the contrast of %s is %s, too faint to see", device->node.text,
			contrast.text);
		suggest(device, format("contrast %u", usual ?: 90).text);
	}
}

void check_display(const char *sysfs)
{
	struct device device = device_at(sysfs);
	const char *node = device.node.text;

	printf("ok:      %s is a %ux%u display\n", node, device.cols, device.rows);
	check_node(&device);
	if (has_value(&device, "status", "unreachable")) {
		problem("%s is unreachable: its bus fails", node);
		remedy("Check the power and the wires. The text comes back by itself.");
	}
	if (has_value(&device, "display", "off")) {
		problem("%s is turned off", node);
		suggest(&device, "display on");
	}
	if (has_value(&device, "backlight", "0")) {
		problem("the backlight of %s is off", node);
		suggest(&device, "backlight 100");
	}
	if (has_value(&device, "color", "0 0 0")) {
		problem("the backlight of %s is black", node);
		suggest(&device, "color white");
	}
	if (has_value(&device, "wake", "0"))
		printf("note:    %s is idle; a key or lcdctl wake lights it\n", node);
	check_contrast(&device);
}
