// SPDX-License-Identifier: GPL-2.0
/* A colour as people write it. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "chip/lamps.h"
#include "user/color.h"

/* The values are those of CSS, but for its dark green. */
static const struct {
	const char *name;
	u8 color[LCDTERM_PRIMARIES];
} names[] = {
	{ "white", { 255, 255, 255 } },
	{ "red", { 255, 0, 0 } },
	{ "green", { 0, 255, 0 } },
	{ "blue", { 0, 0, 255 } },
	{ "yellow", { 255, 255, 0 } },
	{ "cyan", { 0, 255, 255 } },
	{ "magenta", { 255, 0, 255 } },
	{ "orange", { 255, 165, 0 } },
	{ "purple", { 128, 0, 128 } },
	{ "black", { 0, 0, 0 } },
};

/* Three numbers, or a name. Returns 0, or -EINVAL with @color spoilt. */
int lcdterm_color_parse(const char *text, u8 *color)
{
	char words[LCDTERM_PRIMARIES][8], extra;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		if (sysfs_streq(text, names[i].name)) {
			memcpy(color, names[i].color, LCDTERM_PRIMARIES);
			return 0;
		}
	}

	/* sscanf()'s own numbers wrap round in silence. */
	if (sscanf(text, "%7s %7s %7s %c", words[0], words[1], words[2], &extra) != 3)
		return -EINVAL;
	for (i = 0; i < LCDTERM_PRIMARIES; i++)
		if (strlen(words[i]) > strlen("255") || kstrtou8(words[i], 10, &color[i]))
			return -EINVAL;
	return 0;
}
