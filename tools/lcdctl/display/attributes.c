// SPDX-License-Identifier: GPL-2.0
/*
 * Describes the sysfs attributes that a display can have. Only a name in this table is ever made
 * into a path, so a user's word cannot reach another file. The driver checks the values; the
 * ranges here serve for messages, and to stop a step such as "+5" at the end of the range.
 */

#include "display/attributes.h"

const struct attribute attributes[] = {
	{ "backlight", TAKES_PERCENT, .high = LCDTERM_LEVEL_MAX, .on = "100" },
	{ "bus_percent", TAKES_PERCENT, .low = 1, .high = 100 },
	{ "character_rom", TAKES_WORDS, "a00, a02, western, cyrillic, f05, st7032 or ascii" },
	{ "color", TAKES_WORDS, "red, green and blue from 0 to 255, or a name such as orange" },
	{ "contrast", TAKES_PERCENT, .high = LCDTERM_LEVEL_MAX, .on = "100" },
	{ "cursor", TAKES_WORDS, "off, underline, block or both", .on = "underline" },
	{ "display", TAKES_WORDS, "on or off" },
	{ "geometry", READ_ONLY },
	{ "heal_interval_ms", TAKES_NUMBER, .high = 86400000, .on = "5000" },
	{ "idle_timeout_ms", TAKES_NUMBER, .high = 86400000, .on = "60000" },
	{ "oscillator_hz", TAKES_NUMBER, .low = 10000, .high = 350000 },
	{ "overflow", TAKES_WORDS, "wrap, clip or marquee" },
	{ "position", TAKES_WORDS, "a row and a column of the panel, from 1" },
	{ "scroll_step_ms", TAKES_NUMBER, .low = 10, .high = 60000 },
	{ "status", READ_ONLY },
	{ "wake", TAKES_WORDS, "1, which lights an idle display", .on = "1" },
	{ }
};

bool attribute_is_numeric(const struct attribute *attribute)
{
	return attribute->type == TAKES_NUMBER || attribute->type == TAKES_PERCENT;
}

/* Exits unless the display has an attribute of that name. */
const struct attribute *attribute_find(const struct device *device, const char *name)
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

/* Returns "" if the display lacks the attribute. */
struct string attribute_read(const struct device *device, const struct attribute *attribute)
{
	return read_text(device->sysfs.text, attribute->name);
}
