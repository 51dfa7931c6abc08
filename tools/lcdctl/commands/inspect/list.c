// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl list prints a line, or a JSON object, for each display in sysfs. Scripts parse both
 * forms. Finding no display is not an error.
 */

#include "cli/command.h"
#include "display/attributes.h"

static struct {
	bool json;
} options;

static const struct option_spec own_options[] = {
	{ "json", NULL, "print an array of objects, with every attribute", .shortest = "j",
	  .flag = &options.json },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_options(list, own_options);
}

/* No attribute's value has a character that would need an escape in JSON. */
static void print_json_members(const struct device *device)
{
	const struct attribute *attribute;
	struct string value;

	for (attribute = attributes; attribute->name; attribute++) {
		value = attribute_read(device, attribute);
		if (!*value.text)
			continue;
		if (attribute_is_numeric(attribute))
			printf(", \"%s\": %s", attribute->name, value.text);
		else
			printf(", \"%s\": \"%s\"", attribute->name, value.text);
	}
}

static void list_one(const char *sysfs)
{
	struct string bus = link_name(sysfs, "device/subsystem");
	const char *wiring = strcmp(bus.text, "i2c") ? "gpio" : "i2c";
	struct string parent = link_name(sysfs, "device");
	struct device device = device_at(sysfs);

	if (!options.json) {
		printf("%-11s %-5s %-4s %-11s %s\n", device.node.text,
		       read_text(sysfs, "geometry").text, wiring, read_text(sysfs, "status").text,
		       parent.text);
		return;
	}
	printf("\n  {\"device\": \"%s\", \"bus\": \"%s\", \"parent\": \"%s\"", device.node.text,
	       wiring, parent.text);
	printf(", \"columns\": %u, \"rows\": %u", device.cols, device.rows);
	print_json_members(&device);
	putchar('}');
}

static int run(const struct operands *operands)
{
	glob_t paths = find_paths(DISPLAY_PATHS);
	size_t i;

	if (options.json)
		putchar('[');
	for (i = 0; i < paths.gl_pathc; i++) {
		if (options.json && i)
			putchar(',');
		list_one(paths.gl_pathv[i]);
	}
	if (options.json)
		puts(paths.gl_pathc ? "\n]" : "]");
	else if (!exists(DISPLAY_CLASS, "."))
		warnx("the list needs /sys, which is not mounted");
	else if (!paths.gl_pathc)
		warnx("there is no display; lcdctl doctor says why");
	globfree(&paths);
	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.usage = "[--json]",
	.summary = "list the displays",
	.declare_options = declare_options,
	.run = run,
};
