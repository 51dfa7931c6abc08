// SPDX-License-Identifier: GPL-2.0
/* lcdctl get prints the value of one sysfs attribute, or the names and values of all. */

#include "cli/groups.h"
#include "display/attributes.h"

static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

static void print_all(const struct device *device)
{
	const struct attribute *attribute;
	struct string value;

	for (attribute = attributes; attribute->name; attribute++) {
		value = attribute_read(device, attribute);
		if (*value.text)
			printf("%-17s %s\n", attribute->name, value.text);
	}
}

static int run(const struct operands *operands)
{
	struct device device = device_find(options.device);

	device_need_attributes(&device);
	if (operands->count)
		puts(attribute_read(&device, attribute_find(&device, operands->word[0])).text);
	else
		print_all(&device);
	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.usage = "[ATTRIBUTE]",
	.summary = "print one attribute, or all",
	.max_operands = 1,
	.declare_options = declare_options,
	.run = run,
};
