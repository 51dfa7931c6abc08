// SPDX-License-Identifier: GPL-2.0
/* lcdctl list, get and set: the displays' sysfs attributes. */

#include <ctype.h>
#include <errno.h>

#include "commands/commands.h"
#include "display/device.h"

static const struct attribute {
	const char *name;
	/* It takes these words, or else a number up to @high. With neither, it is read-only. */
	const char *words;
	long low, high;
	/* What "on" stands for. A number that has this is off at 0. */
	const char *on;
} attributes[] = {
	{ "backlight", NULL, 0, LCDTERM_LEVEL_MAX, "100" },
	{ "bus_percent", NULL, 1, 100 },
	{ "character_rom", "a00, a02, western, cyrillic, f05, st7032 or ascii" },
	{ "color", "red, green and blue from 0 to 255, or a name such as orange" },
	{ "contrast", NULL, 0, LCDTERM_LEVEL_MAX, "100" },
	{ "cursor", "off, underline, block or both", .on = "underline" },
	{ "display", "on or off" },
	{ "geometry" },
	{ "heal_interval_ms", NULL, 0, 86400000, "5000" },
	{ "oscillator_hz", NULL, 10000, 350000 },
	{ "overflow", "wrap, clip or marquee" },
	{ "position", "a row and a column of the panel, from 1" },
	{ "scroll_step_ms", NULL, 10, 60000 },
	{ "status" },
	{ }
};

static const struct attribute *find_attribute(const struct device *device, const char *name)
{
	const struct attribute *attribute;

	device_need_attributes(device);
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
		else if (attribute->high)
			printf(", \"%s\": %s", attribute->name, value.text);
		else
			printf(", \"%s\": \"%s\"", attribute->name, value.text);
	}
}

int run_get(const struct request *request)
{
	struct device device = device_find(request->device);

	device_need_attributes(&device);
	if (request->count)
		puts(read_text(device.sysfs.text,
			       find_attribute(&device, request->operand[0])->name).text);
	else
		print_all(&device, false);
	return EXIT_SUCCESS;
}

/* From a value as people type it to one that sysfs takes. What it does not know stays. */
static struct string plain_value(const struct device *device, const struct attribute *attribute,
				 const char *typed)
{
	struct string value = trim(typed);
	long long step;
	char *end;

	for (end = value.text; *end; end++)
		*end = tolower(*end);
	if (attribute->on && !strcmp(value.text, "on"))
		return format("%s", attribute->on);
	if (!attribute->high || !*value.text)
		return value;
	if (attribute->on && !strcmp(value.text, "off"))
		return format("0");
	if (attribute->high == LCDTERM_LEVEL_MAX && end[-1] == '%')
		value = trim(format("%.*s", (int)strlen(value.text) - 1, value.text).text);

	step = clamp(strtoll(value.text, &end, 10), -attribute->high, attribute->high);
	if (*end || (*value.text != '+' && *value.text != '-'))
		return value;
	step += atol(read_text(device->sysfs.text, attribute->name).text);
	return format("%lld", clamp(step, attribute->low, attribute->high));
}

int run_set(const struct request *request)
{
	struct device device = device_find(request->device);
	const struct attribute *attribute = find_attribute(&device, request->operand[0]);
	struct string typed = format("%s", request->operand[1]);
	struct string range = format("%ld to %ld", attribute->low, attribute->high);
	unsigned int i;
	int error;

	for (i = 2; i < request->count; i++)
		typed = format("%s %s", typed.text, request->operand[i]);
	if (!attribute->words && !attribute->high)
		errx(EXIT_USAGE, "%s is read-only", attribute->name);
	error = device_store(&device, attribute->name,
			     plain_value(&device, attribute, typed.text).text);
	if (error == EINVAL)
		errx(EXIT_USAGE, "%s takes %s, not '%s'", attribute->name,
		     attribute->words ?: range.text, typed.text);
	if (error)
		errx(EXIT_FAILURE, "%s/%s: %s; see lcdctl doctor", device.sysfs.text,
		     attribute->name, strerror(error));
	return EXIT_SUCCESS;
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
	else if (!exists(DISPLAY_CLASS, "."))
		warnx("the list needs /sys, which is not mounted");
	else if (!paths.gl_pathc)
		warnx("there is no display; lcdctl doctor says why");
	globfree(&paths);
	return EXIT_SUCCESS;
}
