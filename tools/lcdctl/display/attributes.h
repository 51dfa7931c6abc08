/* SPDX-License-Identifier: GPL-2.0 */
/* The table of a display's sysfs attributes, for the commands get, set and list. */
#ifndef LCDCTL_ATTRIBUTES_H
#define LCDCTL_ATTRIBUTES_H

#include "display/device.h"

enum attribute_type { READ_ONLY, TAKES_WORDS, TAKES_NUMBER, TAKES_PERCENT };

struct attribute {
	const char *name;
	enum attribute_type type;
	/* For TAKES_WORDS: the values, as a message lists them. */
	const char *words;
	/* For a number or a percentage: its range. */
	long low, high;
	/* The value that "on" stands for, or NULL. For a number, "off" then stands for 0. */
	const char *on;
};

/* The array ends with an empty row. */
extern const struct attribute attributes[];

bool attribute_is_numeric(const struct attribute *attribute);
const struct attribute *attribute_find(const struct device *device, const char *name);
struct string attribute_read(const struct device *device, const struct attribute *attribute);

#endif
