// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl release unbinds the driver from one display, so that a program can work its wires. Unlike
 * unloading the module, that succeeds while the display is open, and leaves other displays alone.
 * Nothing is recorded: a released display is one that is described and has no driver.
 */

#include <errno.h>

#include "cli/groups.h"
#include "display/device.h"
#include "doctor/devices.h"

#define UNDO	"to undo: sudo lcdctl reclaim"

static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

/* Returns the name of the first display's device that has no driver, or "". */
static struct string first_released(void)
{
	glob_t devices = find_paths(PARENT_PATHS);
	struct string name = { };
	size_t i;

	for (i = 0; i < devices.gl_pathc && !*name.text; i++)
		if (is_described_as_display(devices.gl_pathv[i]) &&
		    !exists(devices.gl_pathv[i], "driver"))
			name = format("%s", basename(devices.gl_pathv[i]));
	globfree(&devices);
	return name;
}

static bool any_display(void)
{
	glob_t paths = find_paths(DISPLAY_PATHS);
	bool any = paths.gl_pathc;

	globfree(&paths);
	return any;
}

static void unbind_driver(const struct device *device)
{
	struct string parent = link_name(device->sysfs.text, "device");
	int error = device_store(device, "device/driver/unbind", parent.text);

	if (error)
		errx(EXIT_FAILURE, "cannot release %s: %s%s", device->node.text, strerror(error),
		     error == EACCES ? "; use sudo" : "");
	printf("released %s (%s) to other programs; " UNDO "\n", device->node.text, parent.text);
}

static int run(const struct operands *operands)
{
	struct string released = first_released();
	struct device device;

	if (*released.text && !any_display()) {
		printf("%s is already released; " UNDO "\n", released.text);
		return EXIT_SUCCESS;
	}

	device = device_find(options.device);
	/* The first display is now another one, which a repeated command must not take away. */
	if (*released.text && !device.name)
		errx(EXIT_FAILURE, "%s is already released; to release %s too, add -d %s",
		     released.text, device.node.text, basename(device.node.text));
	if (*released.text && !exists(device.sysfs.text, ".") && !exists("", device.node.text))
		errx(EXIT_FAILURE, "there is no %s, and %s is already released; see lcdctl list",
		     device.node.text, released.text);
	device_need_attributes(&device);
	unbind_driver(&device);
	return EXIT_SUCCESS;
}

const struct command release_command = {
	.name = "release",
	.usage = "",
	.summary = "hand the panel over to a program that works its wires itself",
	.declare_options = declare_options,
	.run = run,
};
