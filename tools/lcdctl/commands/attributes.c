// SPDX-License-Identifier: GPL-2.0
/* lcdctl list, get and set: the displays' sysfs attributes. */

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "commands/commands.h"
#include "common/device.h"

static const struct attribute {
	const char *name;
	/* NULL if it is read-only. */
	const char *takes;
	bool number;
} attributes[] = {
	{ "backlight", "0 to 100", true },
	{ "character_rom", "a00 or a02" },
	{ "contrast", "0 to 100", true },
	{ "cursor", "off, underline, block or both" },
	{ "display", "on or off" },
	{ "geometry" },
	{ "heal_interval_ms", "0 to 86400000", true },
	{ "oscillator_hz", "10000 to 350000", true },
	{ "overflow", "wrap, clip or marquee" },
	{ "position", "a row and a column of the panel, from 1" },
	{ "scroll_step_ms", "10 to 60000", true },
	{ "status" },
	{ }
};

static const struct attribute *find_attribute(const struct device *device, const char *name)
{
	const struct attribute *attribute;

	for (attribute = attributes; attribute->name; attribute++) {
		if (strcmp(name, attribute->name))
			continue;
		if (!exists(device->sysfs.text, name))
			errx(EXIT_FAILURE, "%s has no %s wired to it", device->node.text, name);
		return attribute;
	}
	errx(EXIT_USAGE, "no attribute '%s'; lcdctl get lists them", name);
}

/* No value has a character that JSON would need escaped. */
static void print_all(const struct device *device, bool json)
{
	const struct attribute *attribute;
	struct string value;

	for (attribute = attributes; attribute->name; attribute++) {
		value = read_text(device->sysfs.text, attribute->name);
		if (!*value.text)
			continue;
		if (!json)
			printf("%-17s %s\n", attribute->name, value.text);
		else if (attribute->number)
			printf(", \"%s\": %s", attribute->name, value.text);
		else
			printf(", \"%s\": \"%s\"", attribute->name, value.text);
	}
}

int run_get(const struct request *request)
{
	struct device device = device_find(request->device);

	if (request->count)
		puts(read_text(device.sysfs.text,
			       find_attribute(&device, request->operand[0])->name).text);
	else
		print_all(&device, false);
	return EXIT_SUCCESS;
}

int run_set(const struct request *request)
{
	struct device device = device_find(request->device);
	const struct attribute *attribute = find_attribute(&device, request->operand[0]);
	struct string path = format("%s/%s", device.sysfs.text, attribute->name);
	struct string value = format("%s%s%s", request->operand[1], request->count > 2 ? " " : "",
				     request->count > 2 ? request->operand[2] : "");
	int fd;

	if (!attribute->takes)
		errx(EXIT_USAGE, "%s is read-only", attribute->name);
	fd = open(path.text, O_WRONLY);
	if (fd < 0)
		errx(EXIT_FAILURE, "%s: %s; see lcdctl doctor", path.text, strerror(errno));
	if (dprintf(fd, "%s\n", value.text) >= 0)
		return close(fd) ? EXIT_FAILURE : EXIT_SUCCESS;
	if (errno == EINVAL)
		errx(EXIT_USAGE, "%s takes %s, not '%s'", attribute->name, attribute->takes,
		     value.text);
	err(EXIT_FAILURE, "%s", path.text);
}

static void list_one(const char *sysfs, bool json)
{
	struct string bus = link_name(sysfs, "device/subsystem");
	const char *wiring = strcmp(bus.text, "i2c") ? "gpio" : "i2c";
	struct string parent = link_name(sysfs, "device");
	struct device device = device_at(sysfs);

	if (!json) {
		printf("%-11s %-5s %-4s %-11s %s\n", device.node.text,
		       read_text(sysfs, "geometry").text, wiring, read_text(sysfs, "status").text,
		       parent.text);
		return;
	}
	printf("\n  {\"device\": \"%s\", \"bus\": \"%s\", \"parent\": \"%s\"", device.node.text,
	       wiring, parent.text);
	printf(", \"columns\": %u, \"rows\": %u", device.cols, device.rows);
	print_all(&device, true);
	putchar('}');
}

int run_list(const struct request *request)
{
	glob_t paths = find_paths(DISPLAY_PATHS);
	size_t i;

	if (request->json)
		putchar('[');
	for (i = 0; i < paths.gl_pathc; i++) {
		if (request->json && i)
			putchar(',');
		list_one(paths.gl_pathv[i], request->json);
	}
	if (request->json)
		puts(paths.gl_pathc ? "\n]" : "]");
	else if (!paths.gl_pathc)
		warnx("there is no display; lcdctl doctor says why");
	globfree(&paths);
	return EXIT_SUCCESS;
}
