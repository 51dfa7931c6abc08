// SPDX-License-Identifier: GPL-2.0
/*
 * Checks for lcdctl doctor that a display's buttons and knob have input devices which the user may
 * read. The kernel's own drivers bind them, and the display works whether or not they have.
 */

#include <unistd.h>

#include "display/parent.h"
#include "doctor/controls.h"
#include "doctor/group.h"
#include "doctor/probe.h"
#include "doctor/report.h"

/* What the overlays put in place of a pin that was not given. */
#define NO_PIN	255

static const struct kind {
	/* The driver's name is also its compatible string. */
	const char *driver, *module, *noun;
} kinds[] = {
	{ "gpio-keys", "gpio_keys", "buttons" },
	{ "rotary-encoder", "rotary_encoder", "knob" },
};

/* One child node of a display. */
struct control {
	const struct kind *kind;
	/* The folders in sysfs of the node, and of the device that was made of it, or "". */
	const char *node;
	struct string device;
	/* The display's name, such as lcd0, and the words "the knob of /dev/lcd0". */
	const char *display;
	struct string name;
};

static const struct kind *kind_of(const char *node)
{
	struct string status = read_text(node, "status");
	const struct kind *kind;

	if (*status.text && !starts_with(status.text, "ok"))
		return NULL;
	for (kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++)
		if (!strcmp(read_text(node, "compatible").text, kind->driver))
			return kind;
	return NULL;
}

static struct string first_path(const char *folder, const char *pattern)
{
	glob_t paths = find_paths(format("%s/%s", folder, pattern).text);
	struct string path = format("%s", paths.gl_pathc ? paths.gl_pathv[0] : "");

	globfree(&paths);
	return path;
}

static bool lacks_a_pin(const char *device)
{
	u32 cell[6];

	return read_cells(device, "gpios", cell, ARRAY_SIZE(cell)) == ARRAY_SIZE(cell) &&
	       (cell[1] == NO_PIN || cell[4] == NO_PIN);
}

/* A knob has its lines in its own node, and each button in a node below. */
static bool explain_taken(const struct control *control)
{
	glob_t paths = find_paths(format("%s/{,*/}gpios", control->node).text);
	size_t i, skip = strlen(control->node) + 1;
	bool found = false;

	for (i = 0; i < paths.gl_pathc; i++)
		found |= explain_pins(control->device.text, paths.gl_pathv[i] + skip);
	globfree(&paths);
	return found;
}

static void explain_failure(const struct control *control)
{
	const char *device = control->device.text;
	struct string logged = last_logged(control->kind->driver, device);

	if (!explain_taken(control)) {
		problem("there is no input device for %s", control->name.text);
		if (*logged.text)
			remedy("%s logged: %s", control->kind->driver, logged.text);
		if (geteuid())
			remedy("sudo lcdctl doctor can see more.");
	}
	remedy("To try again: sudo lcdctl release -d %s; sudo lcdctl reclaim", control->display);
}

static void explain_no_input(const struct control *control)
{
	const char *device = control->device.text, *name = control->name.text;
	const struct kind *kind = control->kind;

	if (!exists("/sys/bus/platform/drivers", kind->driver)) {
		problem("the module %s is not loaded, for %s", kind->module, name);
		remedy("sudo modprobe %s", kind->module);
	} else if (exists(device, "input")) {
		problem("the module evdev is not loaded, for %s", name);
		remedy("sudo modprobe evdev");
	} else if (lacks_a_pin(device)) {
		problem("%s has only one pin", name);
		remedy("Give both knob_a and knob_b in config.txt, and reboot.");
	} else {
		explain_failure(control);
	}
}

static void check_control(const struct control *control)
{
	struct string event, node;

	if (!*control->device.text) {
		problem("the driver has made no device for %s", control->name.text);
		remedy("The loaded module may be older than the overlay. Reboot.");
		return;
	}
	event = first_path(control->device.text, "input/input*/event*");
	if (!*event.text) {
		explain_no_input(control);
		return;
	}

	node = format("/dev/input/%s", basename(event.text));
	if (access(node.text, R_OK)) {
		problem("you may not read %s, %s", node.text, control->name.text);
		explain_group(group_may(node.text, GROUP_READ));
	} else {
		printf("ok:      %s is %s\n", node.text, control->name.text);
	}
}

/* Returns the child of @parent that was made of @node, or "". */
static struct string device_of(const char *parent, const char *node)
{
	glob_t paths = find_paths(format("%s/*", parent).text);
	struct string device = { };
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++)
		if (!strcmp(link_name(paths.gl_pathv[i], "of_node").text, basename(node)))
			device = format("%s", paths.gl_pathv[i]);
	globfree(&paths);
	return device;
}

void check_controls(const char *device, const char *display)
{
	glob_t nodes = find_paths(format("%s/of_node/*", device).text);
	struct control control = { .display = basename(display) };
	size_t i;

	for (i = 0; i < nodes.gl_pathc; i++) {
		control.node = nodes.gl_pathv[i];
		control.kind = kind_of(control.node);
		if (!control.kind)
			continue;
		control.device = device_of(device, control.node);
		control.name = format("the %s of /dev/%s", control.kind->noun, control.display);
		check_control(&control);
	}
	globfree(&nodes);
}
