// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl set changes a sysfs attribute. It also takes values as people type them, such as "ON",
 * "50%" or "+5". If the driver refuses a value, the message says what the attribute takes.
 */

#include <ctype.h>
#include <errno.h>

#include "cli/groups.h"
#include "cli/help.h"
#include "display/attributes.h"

static struct {
	const char *device;
} options;

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
}

static struct string accepted_values(const struct attribute *attribute)
{
	if (attribute_is_numeric(attribute))
		return format("%ld to %ld", attribute->low, attribute->high);
	return format("%s", attribute->words);
}

static void list_attributes(void)
{
	const struct attribute *attribute;

	for (attribute = attributes; attribute->name; attribute++)
		if (attribute->type != READ_ONLY)
			print_help_row(attribute->name, accepted_values(attribute).text);
}

/* Translate a typed value into one that sysfs takes. Anything unknown is left to the driver. */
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
	if (!attribute_is_numeric(attribute) || !*value.text)
		return value;
	if (attribute->on && !strcmp(value.text, "off"))
		return format("0");
	if (attribute->type == TAKES_PERCENT && end[-1] == '%')
		value = trim(format("%.*s", (int)strlen(value.text) - 1, value.text).text);

	step = clamp(strtoll(value.text, &end, 10), -attribute->high, attribute->high);
	if (*end || (*value.text != '+' && *value.text != '-'))
		return value;
	step += atol(attribute_read(device, attribute).text);
	return format("%lld", clamp(step, attribute->low, attribute->high));
}

static int run(const struct operands *operands)
{
	struct device device = device_find(options.device);
	const struct attribute *attribute = attribute_find(&device, operands->word[0]);
	struct string typed = format("%s", operands->word[1]);
	unsigned int i;
	int error;

	for (i = 2; i < operands->count; i++)
		typed = format("%s %s", typed.text, operands->word[i]);
	if (attribute->type == READ_ONLY)
		errx(EXIT_USAGE, "%s is read-only", attribute->name);
	error = device_store(&device, attribute->name,
			     plain_value(&device, attribute, typed.text).text);
	if (error == EINVAL)
		errx(EXIT_USAGE, "%s takes %s, not '%s'", attribute->name,
		     accepted_values(attribute).text, typed.text);
	if (error)
		errx(EXIT_FAILURE, "%s/%s: %s; see lcdctl doctor", device.sysfs.text,
		     attribute->name, strerror(error));
	return EXIT_SUCCESS;
}

const struct command set_command = {
	.name = "set",
	.usage = "ATTRIBUTE VALUE",
	.summary = "change an attribute; it also takes on, off, 50%, +5 and -10",
	.min_operands = 2,
	/* A colour is three words. */
	.max_operands = 4,
	.declare_options = declare_options,
	.list_operands = list_attributes,
	.run = run,
};
